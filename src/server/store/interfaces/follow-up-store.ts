import type { Item } from '../../../domain/queues/item.ts';
import type { CompletionKey } from '../../../domain/results/incomplete.ts';
import type { ActorAndTime } from './arguments.ts';
import type { ItemKey } from './item-store.ts';
import type { QueueKey } from './queue-store.ts';
import type { Submission } from './work-store.ts';

export interface FollowUpKey {
  annotator_id: string;
  /** This is the item's position. */
  position: number;
}

export type FollowUp = FollowUpKey & CompletionKey;

export interface FollowUpTally {
  annotator_id: string;
  due: number;
  skipped: number;
}

/**
 * The list of completions that lack an answer through a change of rubric. It is an index, which can be worked out again
 * from the answers. An entry is served and counted only while its completion counts and its item is in the queue.
 */
export interface FollowUpStore {
  /** Returns all entries, or those of the items at these positions. */
  list(queue: QueueKey, positions?: number[]): Promise<FollowUpKey[]>;
  /** A long change is written in steps, and can be repeated. */
  change(queue: QueueKey, changes: { add: FollowUp[]; remove: FollowUpKey[] }): Promise<void>;
  /** Returns the `rubric_version` for which the whole list was last written. */
  readListedVersion(queue: QueueKey): Promise<number>;
  setListedVersion(queue: QueueKey, version: number): Promise<void>;
  count(queue: QueueKey): Promise<FollowUpTally[]>;
  /** Returns the items whose follow-ups the annotator has not skipped, by position: the first few, or those `among`. */
  findDue(queue: QueueKey, annotatorId: string, which: { limit: number } | { among: string[] }): Promise<Item[]>;
  /** Sets a follow-up aside and logs the submission. The completion stays as it is. A repeated id changes nothing. */
  skip(item: ItemKey, skip: Pick<Submission, 'id' | 'basedOn'>, actor: ActorAndTime): Promise<{ counted: boolean }>;
  reopenSkips(queue: QueueKey, annotatorId: string): Promise<number>;
}
