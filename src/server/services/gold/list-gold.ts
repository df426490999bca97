import { listPracticeIds } from '../../../domain/queues/gold.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import type { Services } from '../context.ts';

/** Returns the gold items that are in the queue, by id. */
export async function loadGold(
  { store }: Services,
  queue: Queue,
): Promise<Map<string, { reason: string; isPractice: boolean }>> {
  const items = queue.has_gold ? (await store.gold.list(toQueueKey(queue))).filter(({ removed }) => !removed) : [];
  const practiceIds = listPracticeIds(
    queue,
    items.map(({ id }) => id),
  );
  return new Map(items.map(({ id, reason }) => [id, { reason, isPractice: practiceIds.includes(id) }]));
}
