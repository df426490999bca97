import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { parseQuestion } from '../../../domain/questions/question.ts';
import { checkAnswer } from '../../../domain/queues/completeness.ts';
import { findUnaskedRefs } from '../../../domain/queues/conditions.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { type Control, withEntry } from './control.ts';
import { createControl, getKindUi } from './kinds/registry.ts';

export interface FormQuestion {
  ref: string;
  name: string;
  description: string;
  required: boolean;
  schema: JsonObject;
  control: Control;
  needsWideForm: boolean;
  /** The cursor passes over a question that is not shown, and its answer is not checked. */
  isShown: (answers: JsonObject) => boolean;
}

/** The active question, and where the focus goes. Each new cursor moves the focus once. */
export interface Cursor {
  index: number;
  focus: 'question' | 'field' | 'stay';
}

export interface Form {
  answers: JsonObject;
  cursor: Cursor;
}

export type FormEvent =
  | { type: 'answer'; index: number; value: Json | undefined; settled?: boolean }
  | { type: 'key'; key: string }
  | { type: 'clear' }
  | { type: 'step'; by: 1 | -1 }
  | { type: 'leave-field' }
  | { type: 'point'; cursor: Cursor };

/** Returns the text that a correction of this field starts from. */
export type TextAt = (field: string) => string | undefined;

/** Scorers without a spec ask nothing. */
export function createFormQuestions(scorers: QueueScorer[], textAt: TextAt): FormQuestion[] {
  return scorers.flatMap((scorer) => {
    if (!scorer.spec) return [];
    const { field_schema: schema, description } = scorer.spec;
    const { ref, required } = scorer;
    const question = parseQuestion(schema);
    const control = createControl(question, textAt);
    return {
      ref,
      required,
      schema,
      control,
      name: scorerName(scorer),
      description: control.notice ? `${description ?? ''}\n${control.notice}`.trim() : (description ?? ''),
      needsWideForm: getKindUi(question).needsWideForm,
      isShown: (answers) => !scorer.condition || !findUnaskedRefs(scorers, answers).has(ref),
    };
  });
}

/** Returns the sentence to show under a question whose answer is missing or invalid. */
export function describeError(question: FormQuestion, value: Json | undefined): string | undefined {
  const shortfall = checkAnswer(question, value);
  return shortfall?.missing ? (question.control.missingMessage ?? 'This needs an answer.') : shortfall?.fault;
}

/** Returns the index of the first question that stops the form from being completed, or -1. */
export function findFirstError(questions: FormQuestion[], answers: JsonObject): number {
  return questions.findIndex((question) => question.isShown(answers) && checkAnswer(question, answers[question.ref]));
}

/** Returns the index of the nearest question that is shown after `from`, or before it, or -1. */
export function findNextShown(questions: FormQuestion[], answers: JsonObject, from: number, by: 1 | -1 = 1): number {
  return by === 1
    ? questions.findIndex((question, at) => at > from && question.isShown(answers))
    : questions.findLastIndex((question, at) => at < from && question.isShown(answers));
}

/** Moves to a question and into its field. The caret stays out of a field where it would swallow the question's keys. */
export function enterAt(questions: FormQuestion[], index: number): Cursor {
  return { index, focus: questions[index]?.control.answeredBy === 'either' ? 'question' : 'field' };
}

/** The caret enters only a field that must be filled, so that the page's keys go on working at the others. */
export function advanceTo(questions: FormQuestion[], index: number): Cursor {
  return questions[index]?.required ? enterAt(questions, index) : { index, focus: 'question' };
}

export function reduceForm(questions: FormQuestion[], form: Form, event: FormEvent): Form {
  const { index } = form.cursor;
  const nearestShown = (): number => Math.max(0, findNextShown(questions, form.answers, index + 1, -1));
  switch (event.type) {
    case 'answer': {
      const question = questions[event.index];
      if (!question?.isShown(form.answers)) return form;
      const answers = withEntry(form.answers, question.ref, event.value);
      if (!event.settled) return { ...form, answers };
      const next = findNextShown(questions, answers, event.index);
      return { answers, cursor: next < 0 ? { index: event.index, focus: 'question' } : advanceTo(questions, next) };
    }
    case 'key': {
      const question = questions[index];
      const outcome = question?.control.handleKey(event.key, form.answers[question.ref]);
      if (outcome === 'enter-field') return { ...form, cursor: { index, focus: 'field' } };
      return outcome ? reduceForm(questions, form, { type: 'answer', index, ...outcome }) : form;
    }
    case 'clear':
      return reduceForm(questions, form, { type: 'answer', index, value: undefined });
    case 'step': {
      const next = findNextShown(questions, form.answers, index, event.by);
      return { ...form, cursor: enterAt(questions, next < 0 ? nearestShown() : next) };
    }
    case 'leave-field':
      return { ...form, cursor: { index: nearestShown(), focus: 'question' } };
    case 'point':
      return { ...form, cursor: event.cursor };
  }
}
