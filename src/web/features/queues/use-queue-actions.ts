import { useNavigate } from 'react-router';
import type { Queue } from '../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useCopyQueue, useDeleteQueue, useRestoreQueue } from '../../api/generated/queues.ts';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';

interface QueueActions {
  /** Copies the queue and opens the copy's settings. */
  copy: (queue: Queue) => void;
  remove: (queue: Queue, then?: () => unknown) => void;
  restore: (queueId: string) => void;
}

export function useQueueActions(): QueueActions {
  const project_id = useProjectId();
  const navigate = useNavigate();
  const toast = useToast();
  const copying = useCopyQueue();
  const deleting = useDeleteQueue();
  const restoring = useRestoreQueue();
  const report = (error: unknown): void => toast({ message: getErrorMessage(error) });
  const restore = (queue_id: string): void => void restoring.mutateAsync({ project_id, queue_id }).catch(report);
  return {
    restore,
    copy: ({ id, name }) => {
      if (copying.isPending) return;
      copying.mutateAsync({ project_id, queue_id: id, name: `${name.slice(0, 249)} (copy)` }).then((copy) => {
        toast({ message: 'This copy has the same items and no answers.' });
        return navigate(projectPath(project_id, 'queues', copy.id, 'settings'));
      }, report);
    },
    remove: ({ id, name }, then) => {
      deleting.mutateAsync({ project_id, queue_id: id }).then(() => {
        toast({ message: `Deleted “${name}”.`, action: { label: 'Undo', run: () => restore(id) } });
        then?.();
      }, report);
    },
  };
}
