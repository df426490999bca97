// How many slots an item has. `store/query/serving.ts` says the same in SQL.
import type { Queue } from './queue.ts';

export const SLOT_SETTING_NAMES = ['annotators_per_item', 'overlap_share', 'tie_break'] as const;
export type SlotSettings = Pick<Queue, (typeof SLOT_SETTING_NAMES)[number]>;
export type SlotPlan = SlotSettings & Pick<Queue, 'id'>;

export interface SlottedItem {
  position: number;
  /** Its tie-break slot is open. */
  tied: boolean;
  /** A gold item has no slots, so everyone may answer it and no new answer counts. */
  gold: boolean;
}

// Each item goes round a circle by the golden ratio, from a start that the queue's id gives. So every item has the same
// chance of overlap, the share is met closely even in a small queue, and a larger share keeps the items of a smaller one.
export const OVERLAP_CIRCLE = 2 ** 31;
export const OVERLAP_STEP = 1_327_217_885;

/** Reads the id's last four characters, which are random, as a little-endian integer. */
export function getOverlapSeed(queueId: string): number {
  return Array.from(queueId.slice(-4)).reduceRight((seed, letter) => seed * 256 + letter.charCodeAt(0), 0);
}

export function isInOverlap(
  { id, overlap_share: share }: Pick<Queue, 'id' | 'overlap_share'>,
  position: number,
): boolean {
  if (share === 1) return true;
  return (Math.imul(position + getOverlapSeed(id), OVERLAP_STEP) & (OVERLAP_CIRCLE - 1)) < share * OVERLAP_CIRCLE;
}

/** Counts an item's slots before any tie-break. */
export function countPlannedSlots(plan: SlotPlan, position: number): number {
  return isInOverlap(plan, position) ? plan.annotators_per_item : 1;
}

export function countSlots(plan: SlotPlan, { position, tied, gold }: SlottedItem): number {
  return gold ? 0 : countPlannedSlots(plan, position) + Number(tied && plan.tie_break);
}

export function breaksTies({ tie_break, annotators_per_item }: SlotSettings): boolean {
  return tie_break && annotators_per_item > 1;
}

export function sameSlotSettings(a: SlotSettings, b: SlotSettings): boolean {
  return SLOT_SETTING_NAMES.every((name) => a[name] === b[name]);
}

/** Whether the change may give some item more slots, apart from tie-breaks. */
export function addsPlannedSlots(from: SlotSettings, to: SlotSettings): boolean {
  return to.annotators_per_item > from.annotators_per_item || to.overlap_share > from.overlap_share;
}
