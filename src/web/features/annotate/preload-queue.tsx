import { useMatch } from 'react-router';
import { ANNOTATE_PAGE } from '../../../domain/queues/queue.ts';
import { useQueue } from '../../api/generated/queues.ts';
import { useRubricHistory } from '../../api/generated/rubric.ts';

/** Asks for what the annotator's page needs while it is still unknown who is logged in, which saves a round trip. */
export function PreloadQueue(): null {
  const { entity = '', project = '', queueId = '' } = useMatch(ANNOTATE_PAGE)?.params ?? {};
  const inQueue = { project_id: `${entity}/${project}`, queue_id: queueId };
  useQueue(inQueue, { enabled: queueId !== '' });
  useRubricHistory(inQueue, { enabled: queueId !== '' });
  return null;
}
