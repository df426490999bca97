import { type GoldTurn, listPracticeIds, planGoldTurns } from '../../../domain/queues/gold.ts';
import { type Queue, type QueueStats, toQueueKey } from '../../../domain/queues/queue.ts';
import type { ClaimRequest, ClaimResult } from '../../store/interfaces/work-store.ts';
import { type Context, getActorAndTime } from '../context.ts';

export interface ClaimsWithGold extends ClaimResult {
  practiceIds: string[];
}

/**
 * Claims items, with gold among them. A gold item is done, but while there is other work the counts treat it as open
 * until the caller has met it. Otherwise they would stand still at each gold item, and give it away.
 */
export async function claimWithGold(context: Context, queue: Queue, request: ClaimRequest): Promise<ClaimsWithGold> {
  const { store, user } = context;
  const key = toQueueKey(queue);
  if (!queue.has_gold) return { ...(await store.work.claim(key, request, getActorAndTime(context))), practiceIds: [] };
  const { turns, items } = await store.gold.readProgress(key, user.id, context.now());
  const practiceIds = listPracticeIds(
    queue,
    items.map(({ id }) => id),
  );
  const spokenFor = [...request.exclude, ...(request.reclaim ?? [])];
  const unmet: GoldTurn[] = items
    .filter(({ id, state }) => state === 'unmet' && !spokenFor.includes(id))
    .map(({ id }) => ({ itemId: id, isPractice: practiceIds.includes(id) }));
  const goldTurns = planGoldTurns(queue, { unmet, turns }, request.count);
  const result = await store.work.claim(key, { ...request, goldTurns }, getActorAndTime(context));

  const left = unmet.filter(({ itemId }) => !result.claims.some(({ item }) => item.id === itemId));
  const hasOtherWork = result.available > 0;
  const toCome = left.filter(({ isPractice }) => isPractice || (hasOtherWork && queue.gold_rate > 0)).length;
  const skipped = hasOtherWork ? items.filter(({ state }) => state === 'skipped').length : 0;
  const held = items.filter(({ state }) => state === 'held').length + unmet.length - left.length;
  return {
    ...result,
    available: result.available + toCome,
    skipped_by_me: result.skipped_by_me + skipped,
    done_items: result.done_items - toCome - held - skipped,
    practiceIds,
  };
}

/** Counts as `claimWithGold` does, for an annotator who reads an unfinished queue's progress. */
export async function hideGoldInStats(context: Context, queue: Queue, stats: QueueStats): Promise<QueueStats> {
  if (!queue.has_gold || stats.done_items === stats.total_items) return stats;
  const { items } = await context.store.gold.readProgress(toQueueKey(queue), context.user.id, context.now());
  const count = (...states: string[]): number => items.filter(({ state }) => states.includes(state)).length;
  return {
    ...stats,
    done_items: stats.done_items - count('unmet', 'held', 'skipped'),
    completed_items: stats.completed_items - count('unmet', 'held'),
    skipped_items: stats.skipped_items + count('skipped'),
  };
}
