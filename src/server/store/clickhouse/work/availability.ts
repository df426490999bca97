// What the items of a queue are to one annotator.
import { holdsClaim } from '../../../../domain/queues/slots.ts';
import { secondsAfter } from '../../../../domain/time.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { QueueAvailability } from '../../interfaces/work-store.ts';
import { type OverviewEntry, QueueOverview } from './queue-overview.ts';
import { isPending } from './reserve-slot.ts';

type Standing = 'done' | 'answered' | 'skipped' | 'held' | 'free';
type Slots = Pick<OverviewEntry, 'slots' | 'records'>;

function listOtherTakers({ records }: Slots, { userId, now }: ActorAndTime): Slots['records'] {
  return records.filter(
    (record) => !record.counted && record.annotator_id !== userId && (holdsClaim(record, now) || isPending(record)),
  );
}

export function getStanding(item: Slots, actor: ActorAndTime): Standing {
  const completions = item.records.filter((record) => record.counted).length;
  if (completions >= item.slots) return 'done';
  const own = item.records.filter((record) => record.annotator_id === actor.userId);
  if (own.some((record) => record.counted)) return 'answered';
  if (own.some((record) => record.annotation_state === 'skipped')) return 'skipped';
  return completions + listOtherTakers(item, actor).length < item.slots ? 'free' : 'held';
}

/** Yields the entries that the annotator could claim, in the order of serving. */
export function* listFreeEntries(
  overview: QueueOverview,
  actor: ActorAndTime,
  excludedIds: Set<string>,
): Generator<OverviewEntry> {
  for (const entry of overview.entries) {
    if (entry.items > 0 && !excludedIds.has(entry.id ?? '') && getStanding(entry, actor) === 'free') yield entry;
  }
}

/** Counts what is left for the annotator, apart from `excludedIds`. */
export function countAvailability(
  overview: QueueOverview,
  actor: ActorAndTime,
  excludedIds: Set<string>,
): QueueAvailability {
  const counts: Record<Standing, number> = { done: 0, answered: 0, skipped: 0, held: 0, free: 0 };
  const holders = new Set<string>();
  let [total, heldUntil]: [number, string | null] = [0, null];
  for (const entry of overview.entries.filter(({ items }) => items > 0)) {
    total += entry.items;
    const takers = listOtherTakers(entry, actor);
    for (const record of takers) if (holdsClaim(record, actor.now)) holders.add(record.annotator_id);
    const standing = getStanding(entry, actor);
    if ((standing === 'free' || standing === 'held') && excludedIds.has(entry.id ?? '')) continue;
    counts[standing] += entry.items;
    for (const record of standing === 'held' ? takers : []) {
      // A pending mark soon becomes a claim or goes.
      const until = holdsClaim(record, actor.now) ? record.claim_expires_at : secondsAfter(actor.now, 1);
      if (heldUntil === null || (until !== null && until < heldUntil)) heldUntil = until;
    }
  }
  return {
    available: counts.free,
    held_by_others: counts.held,
    skipped_by_me: counts.skipped,
    held_until: heldUntil,
    other_annotators: holders.size,
    total_items: total,
    done_items: counts.done,
    completed_by_me: overview.countCompletions(actor.userId),
  };
}
