import { sameScorers } from '../../../domain/queues/queue.ts';
import type { ScorerSet } from '../interfaces/queue-store.ts';

interface ScorerChangePlan {
  /** If true, the store must refuse the change when the queue has an answer. */
  needsUnansweredQueue: boolean;
  /** The store must add this to the queue's former scorers, so that answers that are on their way can be checked. */
  replaced?: ScorerSet;
}

/** Decides what a change of a queue's settings means for its scorers. */
export function planScorerChange(
  { scorer_refs, optional_scorer_refs }: ScorerSet,
  changes: Partial<ScorerSet>,
): ScorerChangePlan {
  const namesScorers = changes.scorer_refs ?? changes.optional_scorer_refs;
  return {
    needsUnansweredQueue: !sameScorers(scorer_refs, changes.scorer_refs ?? scorer_refs),
    replaced: namesScorers && { scorer_refs, optional_scorer_refs },
  };
}
