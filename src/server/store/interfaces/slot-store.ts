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
   * Turns each extra into a counted completion, if it has not been requeued and one of the item's `slots` is still
   * free.
   */
  countExtras(queue: QueueKey, extras: CompletionKey[], slots: number, now: string): Promise<void>;
  /** Requeues the completions that still count and were not revised after `seenAt`. Returns how many it requeued. */
  requeueCompletions(queue: QueueKey, completions: CompletionKey[], seenAt: string): Promise<number>;
}
