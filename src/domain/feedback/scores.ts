import { z } from 'zod';
import { valueAt } from '../calls/paths.ts';
import { isJsonObject, type Json, toNumber } from '../json/json.ts';
import { ANY_TYPE, type FeedbackPath, feedbackPath } from '../query/feedback-path.ts';
import { ANSWER_PREFIX, type Feedback, JUDGE_PREFIX } from './feedback.ts';

const MAX_DEPTH = 4;
const MAX_SCORES_OF_A_TYPE = 50;
const MAX_VALUES = 20;
const MAX_VALUE_LENGTH = 80;

/** One value within the feedback of one type. */
export const score = z.object({
  path: z.string().describe('For $getField, sort_by and the paths of the grid'),
  by: z.enum(['human', 'judge']),
  scorer: z.string().describe("The scorer's or the judge's object id"),
  within: z.array(z.string()).describe('The keys that lead to it within the answer or the output'),
  type: z.enum(['number', 'boolean', 'string', 'array']),
  values: z.array(z.string()).describe('The short texts that occur, if they are few'),
});
export type Score = z.infer<typeof score>;

export function isScoreType(type: string): boolean {
  return type.startsWith(ANSWER_PREFIX) || type.startsWith(JUDGE_PREFIX);
}

/** Lists the scores that occur in these rows, all of which are of `type`. */
export function findScores(type: string, rows: Feedback[]): Score[] {
  const human = type.startsWith(ANSWER_PREFIX);
  const root = human ? 'value' : 'output';
  const found = new Map<string, Omit<Score, 'values'> & { texts: Set<string> }>();
  const visit = (value: Json | undefined, within: string[]): void => {
    if (value == null || within.length > MAX_DEPTH) return;
    if (isJsonObject(value)) {
      for (const [key, inner] of Object.entries(value)) if (!key.startsWith('_')) visit(inner, [...within, key]);
      return;
    }
    const path = feedbackPath({ type, segments: ['payload', root, ...within] });
    const scorer = type.slice((human ? ANSWER_PREFIX : JUDGE_PREFIX).length);
    const entry = found.get(path) ?? {
      path,
      by: human ? 'human' : 'judge',
      scorer,
      within,
      type: getScoreType(value),
      texts: new Set(),
    };
    for (const text of [value].flat()) if (typeof text === 'string') entry.texts.add(text);
    if (found.size < MAX_SCORES_OF_A_TYPE) found.set(path, entry);
  };
  for (const row of rows) visit(row.payload[root], []);
  return Array.from(found.values(), ({ texts, ...entry }) => {
    const values = [...texts].sort();
    const few = values.length <= MAX_VALUES && values.every((text) => text.length <= MAX_VALUE_LENGTH);
    return { ...entry, values: few ? values : [] };
  });
}

function getScoreType(value: Json): Score['type'] {
  if (Array.isArray(value)) return 'array';
  if (toNumber(value) !== undefined) return 'number';
  return typeof value === 'boolean' ? 'boolean' : 'string';
}

/** Reads the value at a feedback path from each row that has one. */
export function feedbackValuesAt(rows: Feedback[], { type, segments: [column, ...segments] }: FeedbackPath): Json[] {
  return rows
    .filter((row) => type === ANY_TYPE || row.feedback_type === type)
    .map((row) => (column === 'payload' ? valueAt(row.payload, segments) : undefined))
    .filter((value) => value != null);
}
