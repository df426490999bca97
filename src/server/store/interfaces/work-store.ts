import type { claimItems } from '../../../domain/contract/annotate.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { Feedback } from '../../../domain/feedback/feedback.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import type { GoldTurn } from '../../../domain/queues/gold.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { LastSubmission } from '../../../domain/queues/revising.ts';
import type { Progress } from '../../../domain/queues/slots.ts';
import type { ActorAndTime } from './arguments.ts';
import type { ItemKey } from './item-store.ts';
import type { QueueKey } from './queue-store.ts';

export interface ProgressRecord extends Progress, LastSubmission {
  item_id: string;
  duration_ms: number | null;
  submitted_at: string | null;
  updated_at: string;
}

export interface ClaimRequest {
  count: number;
  exclude: string[];
  reclaim?: string[];
  /** Which of the new claims are gold. */
  goldTurns?: (GoldTurn | undefined)[];
}

export type ClaimResult = Omit<
  ResponseOf<typeof claimItems>,
  'claims' | 'follow_ups' | 'rubric_version' | 'queue_updated_at'
> & {
  claims: { item: Item; expires_at: string }[];
};

export type QueueAvailability = Omit<ClaimResult, 'claims' | 'lost'>;

export interface Submission {
  id: string;
  /**
   * This is the submission that is being revised. If the annotator has other work on the item, the new one is refused.
   */
  basedOn?: string | null;
  state: 'completed' | 'skipped';
  /** These rows are the answers and the note. They replace the annotator's earlier ones on this item. */
  feedback: Feedback[];
  /** These earlier rows stay as they are, since they answer questions that the submission was not asked. */
  kept?: Feedback[];
  /**
   * The submission was checked against these scorers. If the queue has others when it is written, it becomes an extra,
   * unless every change since `rubricVersion` carries answers.
   */
  scorerRefs: string[];
  rubricVersion?: number;
  durationMs: number | null;
}

export interface Activity {
  /** These are the live claims, sorted by position. */
  claims: { item_id: string; position: number; annotator_id: string; expires_at: string }[];
  answers_wanted: number;
  /** This covers the counted completions that were first submitted since the given time, except imported ones. */
  recent: { completions: number; first_at: string | null };
}

/** This holds a whole queue's work as columns, which are much cheaper to read than a row for each answer. */
export interface AnswerSheetColumns {
  /** These are the items that have not been removed, unless those were asked for too, sorted by position. */
  items: { ids: string[]; call_ids: string[]; positions: number[] };
  /** These are the removed ones among `items`. */
  removedIds: string[];
  /** These are the completions and skips, including those of removed items. */
  progress: {
    annotator_id: string;
    annotation_state: 'completed' | 'skipped';
    item_ids: string[];
    counted: (0 | 1)[];
    durations_ms: (number | null)[];
  }[];
  /** Within each entry, the oldest answer comes first. */
  answers: { scorer_ref: string; annotator_id: string; call_ids: string[]; payloads: JsonObject[] }[];
  /** The oldest ruling comes first. */
  rulings: Feedback[];
}

/** These methods store and read annotators' work on items. The `actor` is the annotator. */
export interface WorkStore {
  /**
   * If a store has this, a claim or a submit waits for it before it reads anything, so that many share their statements.
   * `caller` is any text that tells people apart.
   */
  waitForBatch?(caller: string): Promise<void>;
  /** Atomically renews the annotator's live claims, and claims more items up to the requested count. */
  claim(queue: QueueKey, request: ClaimRequest, actor: ActorAndTime): Promise<ClaimResult>;
  release(queue: QueueKey, itemIds: string[], annotatorId: string): Promise<number>;
  releaseAllExcept(queue: QueueKey, itemIds: string[], annotatorId: string): Promise<number>;
  /** A submission with a repeated id changes nothing, and gets the same result as the first time. */
  submit(item: ItemKey, submission: Submission, actor: ActorAndTime): Promise<{ counted: boolean }>;
  /** Applies one of Weave's state transitions to the annotator's own record. */
  setProgress(item: ItemKey, state: string, actor: ActorAndTime): Promise<void>;
  readActivity(queue: QueueKey, since: string, now: string): Promise<Activity>;
  reopenSkips(queue: QueueKey, annotatorId: string): Promise<number>;
  /** Returns the items that the annotator has completed or skipped, the latest first. */
  readHistory(
    queue: QueueKey,
    annotatorId: string,
    page: { beforeItemId: string | null; limit: number },
  ): Promise<Item[]>;
  /** Returns everyone's progress on these items, and the queue's feedback on their calls, both oldest first. */
  read(queue: QueueKey, items: Item[]): Promise<{ progress: ProgressRecord[]; feedback: Feedback[] }>;
  /** Returns the queue's answer sheet, with the answers to these scorers only. */
  readAnswerSheet(queue: QueueKey, scorerRefs: string[], withRemoved?: boolean): Promise<AnswerSheetColumns>;
}
