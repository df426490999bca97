import type { Json, JsonObject } from '../json/json.ts';
import { findAnswerFault } from '../questions/answer-fault.ts';
import { type QueueScorer, scorerName } from './queue.ts';

export interface AnswerProblem {
  scorer_ref: string;
  missing: boolean;
  reason: string;
}

/** A question as the completeness rule sees it. It has no schema if its scorer does not exist. */
interface AskedQuestion {
  ref: string;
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

/** The completeness rule of both the forms and the server: an item can be completed when this finds nothing. */
export function checkAnswers<Q extends AskedQuestion>(
  questions: Q[],
  answers: JsonObject,
): (Shortfall & { question: Q })[] {
  return questions.flatMap((question) => {
    const shortfall = checkAnswer(question, Object.hasOwn(answers, question.ref) ? answers[question.ref] : undefined);
    return shortfall ? [{ ...shortfall, question }] : [];
  });
}

/** Puts what `checkAnswers` finds into sentences that name the scorer. */
export function findAnswerProblems(scorers: QueueScorer[], answers: JsonObject): AnswerProblem[] {
  const questions = scorers.map((scorer) => ({ ...scorer, schema: scorer.spec?.field_schema }));
  return checkAnswers(questions, answers).map(({ question, ...shortfall }) => {
    const name = scorerName(question);
    const label = name === question.object_id ? `"${name}"` : `"${name}" (${question.object_id})`;
    const reason = shortfall.missing
      ? `${label} needs an answer.`
      : `The answer to ${label} is invalid. ${shortfall.fault}`;
    return { scorer_ref: question.ref, missing: shortfall.missing, reason };
  });
}
