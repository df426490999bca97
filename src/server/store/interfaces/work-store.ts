import type { claimItems } from '../../../domain/contract/annotate.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { Feedback } from '../../../domain/feedback/feedback.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { LastSubmission } from '../../../domain/queues/revising.ts';
import type { Progress } from '../../../domain/queues/slots.ts';
import type { ItemKey } from './item-store.ts';
import type { QueueKey } from './queue-store.ts';
import type { ActorAndTime } from './arguments.ts';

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
}

export type ClaimResult = Omit<ResponseOf<typeof claimItems>, 'claims' | 'queue_updated_at'> & {
  claims: { item: Item; expires_at: string }[];
};

export type QueueAvailability = Omit<ClaimResult, 'claims' | 'lost'>;

export interface Submission {
  id: string;
  /** The submission that it revises. If the annotator has other work on the item, it is refused. */
  basedOn?: string | null;
  state: 'completed' | 'skipped';
  /** The answers and the note. They replace the annotator's earlier ones on this item. */
  feedback: Feedback[];
  /** The scorers that it was checked against. If they are not the queue's when it is written, it is an extra. */
  scorerRefs: string[];
  durationMs: number | null;
}

export interface Activity {
  /** The live ones, by position. */
  claims: { item_id: string; position: number; annotator_id: string; expires_at: string }[];
  answers_wanted: number;
  /** The counted completions that were first submitted since the given time, imported ones aside. */
  recent: { completions: number; first_at: string | null };
}

/** A whole queue's work as columns, which cost far less to read than a row for each answer. */
export interface AnswerSheetColumns {
  /** The listed items, by position. */
  items: { ids: string[]; call_ids: string[]; positions: number[] };
  /** Completions and skips, those of removed items too. */
  progress: {
    annotator_id: string;
    annotation_state: 'completed' | 'skipped';
    item_ids: string[];
    counted: (0 | 1)[];
    durations_ms: (number | null)[];
  }[];
  /** Oldest first within each. */
  answers: { scorer_ref: string; annotator_id: string; call_ids: string[]; payloads: JsonObject[] }[];
  /** Oldest first. */
  rulings: Feedback[];
}

/** What annotators do to items. The acting annotator is the actor's user. */
export interface WorkStore {
  /** Renews the annotator's live claims and tops them up, atomically. */
  claim(queue: QueueKey, request: ClaimRequest, actor: ActorAndTime): Promise<ClaimResult>;
  release(queue: QueueKey, itemIds: string[], annotatorId: string): Promise<number>;
  releaseAllExcept(queue: QueueKey, itemIds: string[], annotatorId: string): Promise<number>;
  /** A repeated id changes nothing, and is answered as the first time. */
  submit(item: ItemKey, submission: Submission, actor: ActorAndTime): Promise<{ counted: boolean }>;
  /** Weave's transitions, on the annotator's own record alone. */
  setProgress(item: ItemKey, state: string, actor: ActorAndTime): Promise<void>;
  activity(queue: QueueKey, since: string, now: string): Promise<Activity>;
  reopenSkips(queue: QueueKey, annotatorId: string): Promise<number>;
  /** The items that the annotator has completed or skipped, the latest first. */
  history(queue: QueueKey, annotatorId: string, page: { beforeItemId: string | null; limit: number }): Promise<Item[]>;
  /** Everyone's progress on these items, and the queue's feedback on their calls, both oldest first. */
  read(queue: QueueKey, items: Item[]): Promise<{ progress: ProgressRecord[]; feedback: Feedback[] }>;
  /** With the answers to these scorers alone. */
  sheet(queue: QueueKey, scorerRefs: string[]): Promise<AnswerSheetColumns>;
}
