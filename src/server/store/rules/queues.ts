import { sameJson, withPlainNumbers } from '../../../domain/json/json.ts';
import { type Conditions, sameScorers } from '../../../domain/queues/queue.ts';
import type { QueueEdit, ScorerSet } from '../interfaces/queue-store.ts';

interface ScorerChangePlan {
  /** If true, the store must refuse the change when the queue has an answer. */
  needsUnansweredQueue: boolean;
  /** The store must add this to the queue's former scorers, so that answers that are on their way can be checked. */
  replaced?: ScorerSet;
}

/** Former scorers are stored as ordinary JSON. Conditions compare numbers by value, so nothing is lost. */
function withPlainValues(conditions: Conditions): Conditions {
  return Object.fromEntries(
    Object.entries(conditions).map(([id, condition]) => [id, { ...condition, in: condition.in.map(withPlainNumbers) }]),
  );
}

/** Decides what a change of a queue's settings means for its scorers. */
export function planScorerChange(
  { scorer_refs, optional_scorer_refs, conditions = {} }: ScorerSet,
  changes: Partial<ScorerSet>,
  edit?: QueueEdit,
): ScorerChangePlan {
  if (edit?.carrying) return { needsUnansweredQueue: false };
  const namesScorers = changes.scorer_refs ?? changes.optional_scorer_refs ?? changes.conditions;
  return {
    needsUnansweredQueue:
      !sameScorers(scorer_refs, changes.scorer_refs ?? scorer_refs) ||
      !sameJson(conditions, changes.conditions ?? conditions),
    replaced: namesScorers && { scorer_refs, optional_scorer_refs, conditions: withPlainValues(conditions) },
  };
}
