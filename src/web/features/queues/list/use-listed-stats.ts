import type { Queue, QueueStats } from '../../../../domain/queues/queue.ts';
import { useQueueStats } from '../../../api/generated/queues.ts';
import { frequentPolling } from '../../../ui/loading/polling.ts';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';

interface ListedStats {
  getStats: (queue: Queue) => QueueStats | undefined;
  failure: string | undefined;
}

/** Loads the progress of each queue in a list, and keeps it up to date. */
export function useListedStats(queues: Queue[]): ListedStats {
  const { data, error } = useQueueStats(
    { project_id: useProjectId(), queue_ids: queues.map(({ id }) => id) },
    { ...frequentPolling, keepPrevious: true, enabled: queues.length > 0 },
  );
  return {
    getStats: ({ id }) => data?.stats.find(({ queue_id }) => queue_id === id),
    failure: error ? `Progress is not up to date. ${error.message}` : undefined,
  };
}
