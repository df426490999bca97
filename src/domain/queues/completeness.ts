import type { Json, JsonObject } from '../json/json.ts';
import { findAnswerFault } from '../questions/answer-fault.ts';
import { describeUnasked, quoteScorer } from './condition-fault.ts';
import { findUnaskedRefs } from './conditions.ts';
import type { QueueScorer } from './queue.ts';

export interface AnswerProblem {
  scorer_ref: string;
  missing: boolean;
  reason: string;
}

/** A question as the completeness rule sees it. It has no schema if its scorer does not exist. */
interface AskedQuestion {
  required: boolean;
  schema: JsonObject | undefined;
}

type Shortfall = { missing: true } | { missing: false; fault: string };

/** Says why one answer stops an item from being completed, if it does. `0` and `false` are answers. */
export function checkAnswer({ required, schema }: AskedQuestion, value: Json | undefined): Shortfall | undefined {
  if (value === undefined) return required ? { missing: true } : undefined;
  const fault = schema ? findAnswerFault(schema, value) : 'This scorer does not exist.';
  return fault ? { missing: false, fault } : undefined;
}

/** The completeness rule of the server: an item can be completed when this finds nothing. */
export function findAnswerProblems(scorers: QueueScorer[], answers: JsonObject): AnswerProblem[] {
  const unasked = findUnaskedRefs(scorers, answers);
  return scorers.flatMap((scorer): AnswerProblem | [] => {
    const { ref: scorer_ref, required, spec } = scorer;
    const value = Object.hasOwn(answers, scorer_ref) ? answers[scorer_ref] : undefined;
    if (unasked.has(scorer_ref))
      return value === undefined ? [] : { scorer_ref, missing: false, reason: describeUnasked(scorers, scorer) };
    const shortfall = checkAnswer({ required, schema: spec?.field_schema }, value);
    if (!shortfall) return [];
    const reason = shortfall.missing
      ? `${quoteScorer(scorer)} needs an answer.`
      : `The answer to ${quoteScorer(scorer)} is invalid. ${shortfall.fault}`;
    return { scorer_ref, missing: shortfall.missing, reason };
  });
}
