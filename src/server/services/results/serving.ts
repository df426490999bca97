import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import type { Serving } from '../../../domain/results/random-sample.ts';
import type { Services } from '../context.ts';

export async function loadServing(services: Services, queue: Queue, keptOutIds = new Set<string>()): Promise<Serving> {
  const claims =
    queue.order === 'random' ? await services.store.slots.readLiveClaims(toQueueKey(queue), services.now()) : [];
  return { queue, keptOutIds, heldIds: new Set(claims.map(({ item_id }) => item_id)) };
}
