import type { setGold as route } from '../../../domain/contract/gold.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { limits } from '../../../domain/limits.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Context } from '../context.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { getActiveQueue } from '../queues/queues.ts';

export async function setGold(
  context: Context,
  { item_ids: itemIds, gold, reason = null, ...key }: ParsedRequestOf<typeof route>,
): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, key);
  if (!gold) return { changed: await unmarkGold(context, queue, itemIds), unruled: 0 };
  if (!queue.blind) throw new Refusal(409, 'Gold needs a blind queue, or the earlier answers would give it away.');
  const { store } = context;
  const ruledIds = new Set(await runOnWorker(context, 'listRuledItemIds', queue));
  const wanted = [...new Set(itemIds)];
  const markedIds = wanted.filter((id) => ruledIds.has(id));
  if (markedIds.length === 0 && wanted.length > 0)
    throw new Refusal(409, 'Only an item with a ruling can be gold. Rule on it first.');
  const before = await store.gold.list(key);
  const changed = markedIds.filter((id) => !before.some((item) => item.id === id)).length;
  if (before.length + changed > limits.goldItems)
    throw new Refusal(400, `A queue holds at most ${limits.goldItems} gold items.`);
  if (markedIds.length > 0) {
    // The queue is changed first, so that responses hide gold from the moment that there is any.
    if (!queue.has_gold) await store.queues.update(key, { has_gold: true }, context.now());
    await store.gold.mark(key, markedIds, before.at(-1)?.rank ?? 0, reason);
  }
  return { changed, unruled: wanted.length - markedIds.length };
}

/** Returns how many of the items were gold. */
export async function unmarkGold(context: Context, queue: Queue, itemIds: string[]): Promise<number> {
  if (!queue.has_gold) return 0;
  const key = toQueueKey(queue);
  const gold = await context.store.gold.list(key);
  const unmarkedIds = gold.map(({ id }) => id).filter((id) => itemIds.includes(id));
  if (unmarkedIds.length > 0) await context.store.gold.unmark(key, unmarkedIds);
  if (unmarkedIds.length === gold.length) await context.store.queues.update(key, { has_gold: false }, context.now());
  return unmarkedIds.length;
}
