import type { JsonObject } from '../../../domain/json/json.ts';
import type { QueueKey } from './queue-store.ts';

export interface TagCount {
  tag: string;
  count: number;
}

/** An annotator's note on an item, or one of their answers to it. */
export interface WrittenRow {
  item_id: string;
  call_id: string;
  position: number;
  annotator_id: string;
  /** This is null for a note. */
  scorer_ref: string | null;
  payload: JsonObject;
}

/** These methods read what annotators wrote in their own words. */
export interface NoteStore {
  /** Returns the commonest strings in the lists that answer any version of this scorer. */
  countTags(queue: QueueKey, scorerRef: string, limit: number): Promise<TagCount[]>;
  /** Returns the scorers that have an answer in the queue, whether or not it still asks them. */
  listAnsweredScorers(queue: QueueKey): Promise<string[]>;
  /** Returns the notes, and the answers to these scorers, on items that have not been removed. They come in no order. */
  readWritten(queue: QueueKey, scorerRefs: string[], limit: number | null): Promise<WrittenRow[]>;
}
