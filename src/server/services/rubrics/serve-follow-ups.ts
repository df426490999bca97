// A follow-up keeps its slot, so serving one claims nothing.
import type { Item, Work } from '../../../domain/queues/item.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import type { ClaimRequest } from '../../store/interfaces/work-store.ts';
import type { Context } from '../context.ts';
import { loadOwnCompletions } from '../items/item-details.ts';
import { updateFollowUps } from './follow-up-list.ts';

const MAX_ROUNDS = 20;

export interface ServedFollowUps {
  served: { item: Item; work: Work }[];
  /** The ids of the follow-ups among the request's `exclude` and `reclaim`. */
  knownIds: string[];
  due: number;
  skipped: number;
  /** Those that are due, but neither served nor excluded. */
  available: number;
}

export const NO_FOLLOW_UPS: ServedFollowUps = { served: [], knownIds: [], due: 0, skipped: 0, available: 0 };

/** Finds the caller's next follow-ups: those that the page has and asks to keep, and others up to the count. */
export async function findFollowUps(
  context: Context,
  queue: Queue,
  request: ClaimRequest,
  round = 1,
): Promise<ServedFollowUps> {
  const { count, exclude, reclaim = [] } = request;
  const { followUps } = context.store;
  const key = toQueueKey(queue);
  const userId = context.user.id;
  const { due = 0, skipped = 0 } = (await followUps.count(key)).find(({ annotator_id: id }) => id === userId) ?? {};
  if (due === 0) return { ...NO_FOLLOW_UPS, skipped };
  const among = [...exclude, ...reclaim];
  const known = among.length > 0 ? await followUps.findDue(key, userId, { among }) : [];
  const knownIds = known.map(({ id }) => id);
  const kept = known.filter(({ id }) => !exclude.includes(id));
  const wanted = count - kept.length;
  const next = wanted > 0 ? await followUps.findDue(key, userId, { limit: wanted + known.length }) : [];
  const items = [...kept, ...next.filter(({ id }) => !knownIds.includes(id)).slice(0, wanted)];

  // The feedback routes can answer a follow-up without the list's knowing, so the answers have the last word.
  const getOwnWork = await loadOwnCompletions(context, queue, items);
  const settled = items.filter((item) => !getOwnWork(item)?.ask);
  if (settled.length > 0 && round < MAX_ROUNDS) {
    await updateFollowUps(context, queue, settled);
    return findFollowUps(context, queue, request, round + 1);
  }
  const served = items.flatMap((item) => {
    const work = getOwnWork(item);
    return work?.ask ? { item, work } : [];
  });
  return { served, knownIds, due, skipped, available: Math.max(due - served.length - (known.length - kept.length), 0) };
}
