import type { Json, JsonObject } from '../../../../domain/json/json.ts';
import { checkAnswer } from '../../../../domain/queues/completeness.ts';
import { nameInRef } from '../../../../domain/refs.ts';
import {
  advanceTo,
  enterAt,
  findFirstError,
  findNextShown,
  type Form,
  type FormEvent,
  type FormQuestion,
  reduceForm,
} from '../../../ui/questions/form.ts';
import type { Draft } from '../local-state.ts';

/** The note stands after the last question. */
export interface ItemForm extends Form, Draft {
  /** The index of the question at which the last attempt to complete stopped. */
  errorShownAt?: number;
}

export type ItemFormEvent =
  | FormEvent
  | { type: 'note'; note: string }
  | { type: 'stop-at-error'; index: number }
  | { type: 'replace'; draft: Draft };

/** A half-filled form goes on where it was left, or the next key would overwrite its first answer. */
export function startForm(questions: FormQuestion[], given: Draft): ItemForm {
  const draft = { ...given, answers: withCarriedAnswers(questions, given.answers) };
  const isBegun = questions.some(({ ref }) => draft.answers[ref] !== undefined);
  return {
    ...draft,
    cursor: advanceTo(questions, isBegun ? Math.max(findFirstError(questions, draft.answers), 0) : 0),
  };
}

/** An answer to an earlier version of a scorer is offered again if the new version still allows it. */
function withCarriedAnswers(questions: FormQuestion[], answers: JsonObject): JsonObject {
  const carried = questions.flatMap((question): [string, Json][] => {
    if (answers[question.ref] !== undefined) return [];
    const [, value] =
      Object.entries(answers).findLast(
        ([ref]) => nameInRef(ref) === nameInRef(question.ref) && !questions.some((asked) => asked.ref === ref),
      ) ?? [];
    return value === undefined || checkAnswer(question, value) !== undefined ? [] : [[question.ref, value]];
  });
  return carried.length > 0 ? { ...answers, ...Object.fromEntries(carried) } : answers;
}

export function reduceItemForm(questions: FormQuestion[], form: ItemForm, event: ItemFormEvent): ItemForm {
  if (event.type === 'note') return { ...form, note: event.note };
  if (event.type === 'replace') return { ...form, ...event.draft };
  if (event.type === 'stop-at-error') return stopAt(questions, form, event.index);
  if (event.type === 'step' && event.by === 1 && form.cursor.index === questions.length) return form;
  return { ...form, ...reduceForm(questions, form, event) };
}

/** Enter is how one leaves a number or a multi-select for the next question, and that is no mistake to point out. */
function stopAt(questions: FormQuestion[], form: ItemForm, index: number): ItemForm {
  const goesOn =
    index === findNextShown(questions, form.answers, form.cursor.index) &&
    form.answers[questions[index]?.ref ?? ''] === undefined;
  return { ...form, errorShownAt: goesOn ? undefined : index, cursor: enterAt(questions, index) };
}
