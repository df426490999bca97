import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Services } from '../context.ts';

/**
 * Call this after a manager's change that may have finished or reopened a queue, so that webhooks hear of it. `callIds`
 * name the items that it may have finished, or ruled on.
 */
export function logQueueChange(
  services: Services,
  { project_id, queue_id }: QueueKey,
  callIds: string[] = [],
): Promise<void> {
  return services.store.callChanges.log({
    project_id,
    queue_id,
    cause: 'queue',
    call_ids: callIds,
    created_at: services.now(),
  });
}
