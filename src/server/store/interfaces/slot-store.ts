import type { SlotPlan, SlottedItem } from '../../../domain/queues/item-slots.ts';
import type { ProgressHistory } from '../../../domain/queues/slot-change.ts';
import type { CompletionKey } from '../../../domain/results/incomplete.ts';
import type { QueueKey } from './queue-store.ts';

export type LiveClaim = QueueKey & { item_id: string; annotator_id: string };

export type ItemHistory = ProgressHistory & { item_id: string };

/** These methods let managers change who holds an item's slots. */
export interface SlotStore {
  /** Returns one person's live claims in all projects, or everyone's in one queue. */
  readLiveClaims(whose: { annotator_id: string } | QueueKey, now: string): Promise<LiveClaim[]>;
  /** Returns everyone's progress on the items that have an extra, oldest first. */
  readItemsWithExtras(queue: QueueKey): Promise<ItemHistory[]>;
  /**
   * Turns each extra into a counted completion, if it has not been requeued and one of the slots that `plan` gives
   * its item is still free.
   */
  countExtras(queue: QueueKey, extras: CompletionKey[], plan: SlotPlan, now: string): Promise<void>;
  /** Returns what decides the number of slots of each of these items. */
  readSlottedItems(queue: QueueKey, itemIds: string[]): Promise<(SlottedItem & { id: string })[]>;
  /** Opens the items' tie-break slots, unless the queue's slot settings are no longer those of `plan`. */
  openTieBreaks(queue: QueueKey, itemIds: string[], plan: SlotPlan): Promise<void>;
  closeTieBreaks(queue: QueueKey, itemIds: string[]): Promise<void>;
  /** Turns one person's counted completions into extras, without requeuing them. Returns how many there were. */
  uncountAnnotator(queue: QueueKey, annotatorId: string): Promise<number>;
  /** Requeues the completions that still count and were not revised after `seenAt`. Returns how many it requeued. */
  requeueCompletions(queue: QueueKey, completions: CompletionKey[], seenAt: string): Promise<number>;
}
