// A follow-up is a completed item that comes back to its author after a change of rubric. Only what changed is asked.
import type { JsonObject } from '../../../../domain/json/json.ts';
import { formatAnswer, parseQuestion } from '../../../../domain/questions/question.ts';
import { checkAnswer } from '../../../../domain/queues/completeness.ts';
import { listAsked } from '../../../../domain/queues/conditions.ts';
import { nameInRef } from '../../../../domain/refs.ts';
import type { Rubric } from '../../../../domain/rubrics/rubric.ts';
import type { FormQuestion } from '../../../ui/questions/form.ts';
import type { OpenItem } from '../flow/flow.ts';

/** A required question that a follow-up neither answers nor asks has a ruling, so it may stay unanswered. */
export function excuseRuledQuestions(
  questions: FormQuestion[],
  rubrics: readonly Rubric[],
  { ask, work }: Pick<OpenItem, 'ask' | 'work'>,
): FormQuestion[] {
  const served = ask && rubrics.find(({ version }) => version === work?.rubric_version);
  if (!served || !work) return questions;
  const ruledIds = listAsked(served.scorers, work.answers)
    .filter(({ ref, required }) => required && !(ref in work.answers) && !ask.includes(ref))
    .map(({ object_id }) => object_id);
  return questions.map((one) => (ruledIds.includes(nameInRef(one.ref)) ? { ...one, required: false } : one));
}

/**
 * Lists the questions that a follow-up need not ask: those that its earlier answers led to, and that are in order.
 * A question that a new answer opens is therefore asked.
 */
export function listSettledQuestions(
  questions: FormQuestion[],
  earlier: JsonObject,
  answers: JsonObject,
): FormQuestion[] {
  const isSettled = (one: FormQuestion): boolean =>
    one.isShown(earlier) && !checkAnswer(one, earlier[one.ref]) && !checkAnswer(one, answers[one.ref]);
  const settled = questions.filter(isSettled);
  // If a later change has left nothing to ask, the whole form is shown.
  return questions.some((one) => one.isShown(answers) && !settled.includes(one)) ? settled : [];
}

/** Returns the answer that was given to an earlier version of a question, in that version's words. */
export function formatFormerAnswer(rubrics: readonly Rubric[], stored: JsonObject, ref: string): string | undefined {
  const [formerRef, value] = Object.entries(stored).findLast(([other]) => nameInRef(other) === nameInRef(ref)) ?? [];
  const spec = rubrics.flatMap(({ scorers }) => scorers).find((scorer) => scorer.ref === formerRef)?.spec;
  return spec && value !== undefined ? formatAnswer(parseQuestion(spec.field_schema), value) : undefined;
}

export function hideQuestions(questions: FormQuestion[], refs: string[]): FormQuestion[] {
  if (refs.length === 0) return questions;
  return questions.map((one) => (refs.includes(one.ref) ? { ...one, isShown: () => false } : one));
}
