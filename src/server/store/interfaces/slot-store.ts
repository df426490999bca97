import type { ProgressHistory } from '../../../domain/queues/slot-change.ts';
import type { CompletionKey } from '../../../domain/results/incomplete.ts';
import type { QueueKey } from './queue-store.ts';

export type LiveClaim = QueueKey & { item_id: string; annotator_id: string };

export type ItemHistory = ProgressHistory & { item_id: string };

/** What managers do to the slots that other people have, or lack. */
export interface SlotStore {
  /** One person's in all projects, or everyone's in one queue. */
  liveClaims(whose: { annotator_id: string } | QueueKey, now: string): Promise<LiveClaim[]>;
  /** Everyone's progress on the items that have an extra, oldest first. */
  readItemsWithExtras(queue: QueueKey): Promise<ItemHistory[]>;
  /** Counts those of the extras that have not been requeued, and for which one of `slots` is still free. */
  countExtras(queue: QueueKey, extras: CompletionKey[], slots: number, now: string): Promise<void>;
  /** Requeues those of the completions that still count, and were not revised after `seenAt`. Answers how many. */
  requeueCompletions(queue: QueueKey, completions: CompletionKey[], seenAt: string): Promise<number>;
}
