import type { Queue, QueueStats } from '../../../domain/queues/queue.ts';
import { useQueueStats } from '../../api/generated/queues.ts';
import { live } from '../../ui/live.ts';
import { useProjectId } from '../../ui/project.ts';

interface ListedStats {
  of: (queue: Queue) => QueueStats | undefined;
  failure: string | undefined;
}

/** Loads the progress of each queue in a list, and keeps it up to date. */
export function useListedStats(queues: Queue[]): ListedStats {
  const { data, error } = useQueueStats(
    { project_id: useProjectId(), queue_ids: queues.map(({ id }) => id) },
    { ...live, keepPrevious: true, enabled: queues.length > 0 },
  );
  return {
    of: ({ id }) => data?.stats.find(({ queue_id }) => queue_id === id),
    failure: error ? `Progress is not up to date. ${error.message}` : undefined,
  };
}
