// Which of a queue's questions are asked. The forms, the server, Results and exports all go by this.
import { type Json, type JsonObject, sameJson } from '../json/json.ts';
import type { Condition, Conditions, QueueScorer } from './queue.ts';

export type ConditionalScorer = Pick<QueueScorer, 'ref' | 'object_id' | 'condition'>;

/** An answer that is a list meets the condition if any of its picks is listed. */
export function meetsCondition(condition: Condition, answer: Json | undefined): boolean {
  const picks = Array.isArray(answer) ? answer : [answer];
  return condition.in.some((listed) => picks.some((pick) => sameJson(pick, listed)));
}

/**
 * Returns the refs of the questions that someone with these answers is not asked. The scorers must be in the queue's
 * order. An answer to a question that is not asked opens no other.
 */
export function findUnaskedRefs(scorers: readonly ConditionalScorer[], answers: JsonObject): Set<string> {
  const unasked = new Set<string>();
  for (const { ref, condition } of scorers) {
    if (!condition) continue;
    const earlier = scorers.find(({ object_id }) => object_id === condition.scorer);
    if (!earlier || unasked.has(earlier.ref) || !meetsCondition(condition, answers[earlier.ref])) unasked.add(ref);
  }
  return unasked;
}

export function listAsked<S extends ConditionalScorer>(scorers: readonly S[], answers: JsonObject): S[] {
  const unasked = findUnaskedRefs(scorers, answers);
  return scorers.filter(({ ref }) => !unasked.has(ref));
}

/** Leaves out the answers to questions that are not asked, and to scorers that are not among these. */
export function keepAskedAnswers(scorers: readonly ConditionalScorer[], answers: JsonObject): JsonObject {
  const asked = listAsked(scorers, answers);
  return Object.fromEntries(Object.entries(answers).filter(([ref]) => asked.some((scorer) => scorer.ref === ref)));
}

/** Returns the queue setting that holds these scorers' conditions. */
export function collectConditions(scorers: readonly ConditionalScorer[]): Conditions {
  return Object.fromEntries(scorers.flatMap(({ object_id, condition }) => (condition ? [[object_id, condition]] : [])));
}

export function hasConditions({ conditions = {} }: { conditions?: Conditions }): boolean {
  return Object.keys(conditions).length > 0;
}
