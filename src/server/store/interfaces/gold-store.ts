import type { QueueKey } from './queue-store.ts';

export interface GoldItem {
  id: string;
  /** It grows in the order of marking. */
  rank: number;
  reason: string;
  removed: boolean;
}

export interface GoldProgress {
  /** How many of the queue's items the annotator has finished or holds. */
  turns: number;
  /** The gold items that are in the queue, in the order of marking, with what the annotator has done on each. */
  items: { id: string; state: 'unmet' | 'held' | 'completed' | 'skipped' }[];
}

export interface GoldStore {
  /** Returns the gold items in the order of marking, including removed ones. */
  list(queue: QueueKey): Promise<GoldItem[]>;
  /** Each item gets the next rank after `afterRank`, unless it has one. A null reason leaves the reason as it is. */
  mark(queue: QueueKey, itemIds: string[], afterRank: number, reason: string | null): Promise<void>;
  /** The items' claims end too, since they were made without a slot. */
  unmark(queue: QueueKey, itemIds: string[]): Promise<void>;
  readProgress(queue: QueueKey, annotatorId: string, now: string): Promise<GoldProgress>;
}
