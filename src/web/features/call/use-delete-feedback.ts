import type { Feedback } from '../../../domain/feedback/feedback.ts';
import { queryByIds } from '../../../domain/feedback/outside-queues.ts';
import { usePurgeFeedback } from '../../api/generated/feedback.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';

export function useDeleteFeedback(): (rows: Feedback[]) => Promise<unknown> {
  const project_id = useProjectId();
  const { mutateAsync } = usePurgeFeedback();
  return (rows) => mutateAsync({ project_id, query: queryByIds(rows) });
}
