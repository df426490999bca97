import type { queryQueues } from '../../../domain/contract/queues.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { Queue, QueueSettings, QueueStats } from '../../../domain/queues/queue.ts';

export interface QueueKey {
  project_id: string;
  queue_id: string;
}

/** A set that was stored before conditions existed has none. */
export type ScorerSet = Pick<QueueSettings, 'scorer_refs' | 'optional_scorer_refs'> &
  Partial<Pick<QueueSettings, 'conditions'>>;

export interface QueueStore {
  create(queue: Queue): Promise<void>;
  /** Returns the queue even if it has been deleted. */
  read(key: QueueKey): Promise<Queue | undefined>;
  query(query: ParsedRequestOf<typeof queryQueues>): Promise<Queue[]>;
  /** Refuses a change of scorers once the queue has an answer. */
  update(key: QueueKey, changes: Partial<QueueSettings & Pick<Queue, 'deleted_at'>>, now: string): Promise<void>;
  /** Returns the scorers that the queue had before each change, the latest first. */
  readFormerScorers(key: QueueKey): Promise<ScorerSet[]>;
  hasAnswers(key: QueueKey): Promise<boolean>;
  readStats(projectId: string, queueIds: string[]): Promise<QueueStats[]>;
}
