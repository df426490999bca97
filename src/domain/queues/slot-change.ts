// The effects of changing an item's number of slots. Lowering it takes no slot away. Raising it gives the new slots
// to extras.
import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { holdsClaim, type Progress, takesSlot } from './slots.ts';

export const slotChange = z.object({
  extras_counted: count.describe('Extras that would start to count'),
  items_reopened: count.describe('Done items that would need more answers'),
  items_finished: count.describe('Unfinished items that would be done'),
  items_with_surplus: count.describe('Items that would keep more counted answers than the queue asks for'),
  answers_wanted: count.describe('The answers that would still be needed'),
});
export type SlotChange = z.infer<typeof slotChange>;

/** A progress record, with the history that explains why it is an extra. */
export interface ProgressHistory extends Progress {
  updated_at: string;
  /** A manager has requeued it since its author last submitted. */
  requeued: boolean;
  /** Its last submission took a slot when it arrived. */
  counted_on_arrival: boolean;
}

/**
 * Chooses the extras that take an item's free slots. `records` are the item's records, oldest first, and `isWhole` says
 * whether a record answers the queue's current scorers. An extra whose author has claimed the item again is left out,
 * since it is about to be revised.
 */
export function chooseExtrasToCount<Entry extends ProgressHistory>(
  records: Entry[],
  slots: number,
  now: string,
  isWhole: (record: Entry) => boolean,
): Entry[] {
  const free = slots - records.filter((record) => takesSlot(record, now)).length;
  const requeued = findRequeued(records);
  return records
    .filter((record) => isExtra(record) && !requeued.has(record) && !holdsClaim(record, now) && isWhole(record))
    .slice(0, Math.max(free, 0));
}

function isExtra({ annotation_state, counted }: Progress): boolean {
  return annotation_state === 'completed' && !counted;
}

/**
 * Heddle 0.1 did not mark requeued records, but a completion that has lost its slot proves that the item was requeued.
 * Every counted record came after that, so only extras newer than the first counted record are certain not to be
 * requeued.
 */
function findRequeued(records: ProgressHistory[]): Set<ProgressHistory> {
  const marked = records.filter((record) => record.requeued);
  const unmarked = records.filter((record) => isExtra(record) && record.counted_on_arrival && !record.requeued);
  if (unmarked.length === 0) return new Set(marked);
  const byTime = records.toSorted((a, b) => Date.parse(a.updated_at) - Date.parse(b.updated_at));
  const firstCounted = byTime.findIndex((record) => record.counted);
  return new Set([...marked, ...unmarked, ...(firstCounted < 0 ? byTime : byTime.slice(0, firstCounted))]);
}

/** `items` gives each item's number of counted completions, the extras that would count, and its slots before and after. */
export function summariseSlotChange(
  items: { counted: number; gained: number; from: number; to: number }[],
): SlotChange {
  const change = { extras_counted: 0, items_reopened: 0, items_finished: 0, items_with_surplus: 0, answers_wanted: 0 };
  for (const { counted, gained, from, to } of items) {
    const after = counted + gained;
    change.extras_counted += gained;
    change.answers_wanted += Math.max(to - after, 0);
    if (counted >= from && after < to) change.items_reopened++;
    if (counted < from && after >= to) change.items_finished++;
    if (after > to) change.items_with_surplus++;
  }
  return change;
}
