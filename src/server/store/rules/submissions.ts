import { countSlots, type SlottedItem } from '../../../domain/queues/item-slots.ts';
import type { Item, ProgressState } from '../../../domain/queues/item.ts';
import { isSetAside, type Queue } from '../../../domain/queues/queue.ts';
import { hasUnseenWork, type LastSubmission } from '../../../domain/queues/revising.ts';
import { completionCounts, hasSlotFor, type Progress } from '../../../domain/queues/slots.ts';
import type { ActorAndTime } from '../interfaces/arguments.ts';
import type { Submission } from '../interfaces/work-store.ts';
import { submissionIdReused, unseenWork } from '../refusals.ts';
import { getClaimExpiry } from './claims.ts';

/** This is what a store has read before it changes one annotator's progress on one item. */
export interface WorkContext extends ActorAndTime {
  queue: Queue;
  item: Pick<Item, 'deleted_at'> & SlottedItem;
}

/** A submission's id may be repeated only for the same item. `earlier` is what the store has under that id. */
export function checkSubmissionId(id: string, itemId: string, earlier: { item_id: string } | undefined): void {
  if (earlier && earlier.item_id !== itemId) throw submissionIdReused(id);
}

/** Refuses a submission that would replace work of the same annotator which their page had not seen. */
export function checkRevision({ basedOn }: Pick<Submission, 'basedOn'>, own: LastSubmission | undefined): void {
  if (hasUnseenWork(own, basedOn)) throw unseenWork();
}

/** Decides whether a submission takes a slot. `records` are everyone's progress on the item. */
export function submissionCounts(
  { state, outdated }: Pick<Submission, 'state'> & { outdated: boolean },
  { queue, item, userId, now }: WorkContext,
  records: Progress[],
): boolean {
  if (state !== 'completed' || isSetAside(queue, userId)) return false;
  return completionCounts({
    annotatorId: userId,
    records,
    slots: countSlots(queue, item),
    now,
    withdrawn: item.gold || queue.deleted_at !== null || item.deleted_at !== null,
    outdated,
  });
}

/** Decides whether a state that is set through Weave's progress route takes a slot. */
export function stateTakesSlot(
  state: ProgressState,
  { queue, item, userId, now }: WorkContext,
  records: Progress[],
): boolean {
  if (state === 'skipped' || queue.deleted_at !== null || isSetAside(queue, userId)) return false;
  // A gold item can be held by anyone.
  if (item.gold) return state === 'in_progress';
  return hasSlotFor(userId, records, countSlots(queue, item), now);
}

/** Builds the annotator's new progress. A slot makes a completion count, and makes `in_progress` a claim. */
export function buildProgress(state: ProgressState, hasSlot: boolean, { queue, userId, now }: WorkContext): Progress {
  return {
    annotator_id: userId,
    annotation_state: state,
    counted: hasSlot && state === 'completed',
    claim_expires_at: hasSlot && state === 'in_progress' ? getClaimExpiry(queue, now) : null,
  };
}
