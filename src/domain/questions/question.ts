// Reads a schema as a question, and gives short names to the rules of a kind that are used most.
import type { Json, JsonObject } from '../json/json.ts';
import type { AnswerKey } from './answer-values.ts';
import { getKind, type Question, questionKinds } from './kinds/registry.ts';
import type { Option } from './options.ts';

export { getKind, type Question };

export function parseQuestion(schema: JsonObject): Question {
  for (const kind of Object.values(questionKinds)) {
    const question = kind.recognize(schema);
    if (question) return question;
  }
  throw new Error('The last kind of question must recognise every schema.');
}

/** Returns an answer in the words that the annotator saw. */
export function formatAnswer(question: Question, value: Json): string {
  return getKind(question).formatAnswer(question, value);
}

/** Returns the same key for answers that mean the same. */
export function answerKey(question: Question, value: Json): AnswerKey {
  return getKind(question).merging.comparisonKey(value);
}

/** Whether two numbers or ratings are further apart than the question tolerates. */
export function ratingsDiffer(question: Question, a: number, b: number): boolean {
  return a !== b && !getKind(question).merging.areClose?.(question, a, b);
}

/** Returns the few values that an answer can take, or undefined if they are many. */
export function listCategories(question: Question): Option[] | undefined {
  return getKind(question).measuring.listCategories(question);
}

/** Returns the options, if each is measured and judged as a yes/no question of its own. */
export function listSeparateOptions(question: Question, listAnswers = (): Json[] => []): Option[] | undefined {
  return getKind(question).measuring.listSeparateOptions(question, listAnswers);
}
