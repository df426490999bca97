// How a judge's output, as text, is read as an answer to a scorer.
import { z } from 'zod';
import { JUDGE_PREFIX } from '../feedback/feedback.ts';
import { jsonValue, numeric } from '../common-schemas.ts';
import { type Json, sameJson } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import { textToDouble } from '../query/as-text.ts';
import { parseFeedbackPath } from '../query/feedback-path.ts';
import { hasPick } from '../questions/answer-values.ts';
import { getKind, listSeparateOptions, type Question } from '../questions/question.ts';
import { Refusal } from '../refusal.ts';

const MOST_MAPPED = 200;
const EXAMPLE_PATH = `feedback.[${JUDGE_PREFIX}NAME].payload.output`;

export const pairing = z.object({
  scorer_ref: z.string(),
  option: jsonValue.optional().describe('Of a multi-select, the option that the judge is asked about'),
  path: z.string().describe(`Such as ${EXAMPLE_PATH}`),
  mapping: z
    .array(z.object({ from: z.string(), to: jsonValue }))
    .max(MOST_MAPPED)
    .default([])
    .describe("From a judge's value, as text, to an answer"),
  threshold: numeric(z.number()).optional().describe('Where the answer is yes or no, a number from this up is a yes'),
});
export type Pairing = z.infer<typeof pairing>;

/** Returns the question that the judge is taken to answer. For one option of a multi-select, that is yes or no. */
export function judgedQuestion(question: Question): Question {
  return listSeparateOptions(question) ? { kind: 'yes-no' } : question;
}

export function canBeJudged(question: Question): boolean {
  return getKind(question).judging !== null;
}

/** Turns a final value into an answer to `judgedQuestion`. */
export function judgedValue({ option }: Pairing, question: Question, value: Json | undefined): Json | undefined {
  return listSeparateOptions(question) && value !== undefined ? hasPick(value, option ?? null) : value;
}

/** Whether a judge's value may be mapped to this answer. */
export function isValidAnswer(question: Question, value: Json): boolean {
  return getKind(question).judging?.allowsAnswer(question, value) ?? false;
}

export function allowsThreshold(question: Question): boolean {
  return getKind(question).judging?.allowsThreshold ?? false;
}

/** Refuses an option that a multi-select does not have. Any tag will do, since an answer may hold it. */
export function requireOption(question: Question, option: Json | undefined): void {
  if (listSeparateOptions(question, () => [[option ?? null]])?.every(({ value }) => !sameJson(value, option)))
    throw new Refusal(400, 'Give one of the options of this multi-select as the option to compare.');
}

function readUnmapped({ option, threshold }: Pairing, question: Question, text: string): Json | undefined {
  const number = textToDouble(text.trim());
  if (allowsThreshold(question) && threshold !== undefined && number !== null) return number >= threshold;
  return getKind(question).judging?.readText(question, text, option);
}

/**
 * Returns a function that reads a judge's text as an answer to `judgedQuestion`, or as undefined if it fits none.
 * An invalid pairing is refused.
 */
export function createJudgeReader(paired: Pairing, question: Question): (text: string) => Json | undefined {
  if (!parseFeedbackPath(paired.path)?.type.startsWith(JUDGE_PREFIX)) {
    throw new Refusal(400, `The path must lead to a judge's output, as ${EXAMPLE_PATH} does.`);
  }
  if (!canBeJudged(question)) throw new Refusal(400, 'A judge cannot be compared with free-form answers.');
  requireOption(question, paired.option);
  const stray = paired.mapping.find(({ to }) => !isValidAnswer(question, to));
  if (stray)
    throw new Refusal(
      400,
      `"${stray.from}" is mapped to ${stringifyJson(stray.to)}, which is no answer to this scorer.`,
    );
  const known = new Map<string, Json | undefined>(paired.mapping.map(({ from, to }) => [from, to]));
  return (text) => {
    if (!known.has(text)) known.set(text, readUnmapped(paired, question, text));
    return known.get(text);
  };
}
