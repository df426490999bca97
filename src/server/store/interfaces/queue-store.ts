import type { queryQueues } from '../../../domain/contract/queues.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { Queue, QueueFacts, QueueSettings, QueueStats } from '../../../domain/queues/queue.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';

export interface QueueKey {
  project_id: string;
  queue_id: string;
}

/** A set that was stored before conditions existed has none. */
export type ScorerSet = Pick<QueueSettings, 'scorer_refs' | 'optional_scorer_refs'> &
  Partial<Pick<QueueSettings, 'conditions'>>;

/** Who changes a queue, and what they had seen. */
export interface QueueEdit {
  /** This tells two simultaneous changes apart. */
  id: string;
  changed_by: string;
  /** A change of the questions is refused unless the queue still has this `rubric_version`. */
  based_on: number;
  /** With this, the scorers may change although the queue has answers. */
  carrying?: Pick<Rubric, 'carry' | 'ask_finished'>;
}

interface Change<Value> {
  changed_at: string;
  changed_by: string;
  before: Value;
  after: Value;
}

export type RubricChange = Change<ScorerSet> & Pick<QueueEdit, 'id' | 'carrying'> & { version: number };
export type GuidelinesChange = Change<string>;

export type QueueUpdate = Partial<QueueSettings & QueueFacts & Pick<Queue, 'deleted_at'>>;

export interface QueueStore {
  create(queue: Queue): Promise<void>;
  /** Returns the queue even if it has been deleted. */
  read(key: QueueKey): Promise<Queue | undefined>;
  query(query: ParsedRequestOf<typeof queryQueues>): Promise<Queue[]>;
  /**
   * Refuses a change of scorers once the queue has an answer, unless it carries them. With `edit`, changes of the
   * questions and the guidelines enter the queue's history. A change of the slot settings closes every tie-break slot.
   */
  update(key: QueueKey, changes: QueueUpdate, now: string, edit?: QueueEdit): Promise<void>;
  /** Returns those of these ids whose queue is past its first rubric. */
  findWithRubricChanges(projectId: string, queueIds: string[]): Promise<string[]>;
  /** These two return the oldest change first. */
  readRubricChanges(key: QueueKey): Promise<RubricChange[]>;
  readGuidelinesChanges(key: QueueKey): Promise<GuidelinesChange[]>;
  /** Returns the scorers that the queue had before each change, the latest first. */
  readFormerScorers(key: QueueKey): Promise<ScorerSet[]>;
  hasAnswers(key: QueueKey): Promise<boolean>;
  readStats(projectId: string, queueIds: string[]): Promise<QueueStats[]>;
}
