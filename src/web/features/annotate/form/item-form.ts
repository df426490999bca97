import { carryAnswer } from '../../../../domain/rubrics/carry.ts';
import type { Rubric } from '../../../../domain/rubrics/rubric.ts';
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
export function startForm(questions: FormQuestion[], draft: Draft): ItemForm {
  const isBegun = questions.some(({ ref }) => draft.answers[ref] !== undefined);
  const error = isBegun ? findFirstError(questions, draft.answers) : -1;
  const index = error < 0 ? findNextShown(questions, draft.answers, -1) : error;
  return { ...draft, cursor: advanceTo(questions, Math.max(index, 0)) };
}

/**
 * Carries a form's answers into the last of the rubrics. Each is carried by itself, so that one whose question is
 * hidden stays in the form.
 */
export function carryDraft(rubrics: readonly Rubric[], draft: Draft): Draft {
  const rubricVersion = rubrics.at(-1)?.version;
  const version = draft.rubricVersion ?? rubricVersion;
  const carried = Object.entries(draft.answers).flatMap(
    ([ref, value]) => carryAnswer(rubrics, { ref, value, version }) ?? [],
  );
  return { ...draft, rubricVersion, answers: Object.fromEntries(carried.map(({ ref, value }) => [ref, value])) };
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
