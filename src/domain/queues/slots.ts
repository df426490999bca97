// `countSlots` gives an item's slots. Each counted completion and each live claim takes one, and nobody takes two.
import { Refusal } from '../refusal.ts';
import { type ProgressState, progressState, type SlotState } from './item.ts';

/** One annotator's record on one item. */
export interface Progress {
  annotator_id: string;
  annotation_state: ProgressState;
  counted: boolean;
  /**
   * This is separate from the state, since the author of an extra may claim the item again. An expired claim takes no
   * slot.
   */
  claim_expires_at: string | null;
}

export function holdsClaim(progress: Progress | undefined, now: string): boolean {
  return progress?.claim_expires_at != null && progress.claim_expires_at > now;
}

export function takesSlot(progress: Progress, now: string): boolean {
  return progress.counted || holdsClaim(progress, now);
}

/** Whether this annotator has a slot on the item, or can take one. */
export function hasSlotFor(annotatorId: string, records: Progress[], slots: number, now: string): boolean {
  const takers = records.filter((record) => takesSlot(record, now));
  return takers.length < slots || takers.some((record) => record.annotator_id === annotatorId);
}

interface IncomingCompletion {
  annotatorId: string;
  records: Progress[];
  slots: number;
  now: string;
  /** The item takes no new answers: it is gold, or it or its queue has been deleted. */
  withdrawn: boolean;
  /** The completion answers scorers that the queue no longer has. */
  outdated: boolean;
}

/** Whether a completion counts. One that does not is kept as an extra. */
export function completionCounts({
  annotatorId,
  records,
  slots,
  now,
  withdrawn,
  outdated,
}: IncomingCompletion): boolean {
  if (outdated) return false;
  if (withdrawn) return records.some((record) => record.annotator_id === annotatorId && record.counted);
  return hasSlotFor(annotatorId, records, slots, now);
}

export function getSlotState(records: Progress[], slots: number, now: string): SlotState {
  const completions = records.filter((record) => record.counted).length;
  if (completions >= slots) return 'done';
  if (records.some((record) => holdsClaim(record, now))) return 'claimed';
  if (completions > 0) return 'started';
  return records.some((record) => record.annotation_state === 'skipped') ? 'skipped' : 'open';
}

/** Returns the state that Weave's progress route should record, or undefined if the record already has it. */
export function progressTransition(from: ProgressState | undefined, to: string): ProgressState | undefined {
  const { data: target } = progressState.safeParse(to);
  if (!target) throw new Refusal(400, `annotation_state must be in_progress, completed or skipped, not "${to}".`);
  if (from === target) return undefined;
  if (from === undefined || from === 'in_progress') return target;
  throw new Refusal(400, `You have ${from} this item, so it cannot become ${target}; submit it again to revise it.`);
}
