import { z } from 'zod';
import { type Feedback, RULING_TYPE } from '../feedback/feedback.ts';
import { jsonValue, time } from '../common-schemas.ts';
import type { JsonObject } from '../json/json.ts';
import { carryAnswer, findCurrentScorer } from '../rubrics/carry.ts';
import type { Rubric } from '../rubrics/rubric.ts';
import { readRubricVersion } from '../rubrics/stored-answers.ts';
import { answersDiffer, disputedScorers } from './final-value.ts';
import type { Answered, Ruling, SheetScorer } from './sheet.ts';

export const itemRuling = z
  .object({
    id: z.string().describe('Of its feedback row'),
    scorer_ref: z.string(),
    value: jsonValue,
    ruled_by: z.string(),
    author: z.string().describe('The name of ruled_by'),
    ruled_at: time,
  })
  .meta({ id: 'Ruling' });
export type ItemRuling = z.infer<typeof itemRuling>;

export function parseRuling(row: Feedback): Ruling | undefined {
  const { scorer_ref, value } = row.payload;
  if (row.feedback_type !== RULING_TYPE || typeof scorer_ref !== 'string' || value === undefined) return undefined;
  const ruling: Ruling = { id: row.id, scorer_ref, value, ruled_by: row.wb_user_id, ruled_at: row.created_at };
  const version = readRubricVersion(row.payload);
  return { ...ruling, ...(version && { version }), ...(row.payload.first_answer === true && { first_answer: true }) };
}

/** Returns the latest ruling on each scorer, read under the last of `rubrics`. The rows must come oldest first. */
export function latestRulings(rows: Feedback[], rubrics: readonly Rubric[] | undefined): Ruling[] {
  const rulings = rows.flatMap((row) => parseRuling(row) ?? []);
  if (rubrics) return carryRulings(rubrics, rulings);
  return [...new Map(rulings.map((ruling) => [ruling.scorer_ref, ruling])).values()];
}

/** Reads an item's rulings, oldest first, under the last version. Only the last ruling on a question can stand. */
export function carryRulings(rubrics: readonly Rubric[], rulings: Ruling[]): Ruling[] {
  const latest = new Map(rulings.map((ruling) => [findCurrentScorer(rubrics, ruling.scorer_ref), ruling]));
  return [...latest.values()].flatMap(({ version, ...ruling }) => {
    const carried = carryAnswer(rubrics, { ref: ruling.scorer_ref, value: ruling.value, version });
    return carried ? { ...ruling, scorer_ref: carried.ref, value: carried.value } : [];
  });
}

/** Returns the rulings' values by scorer ref, in the same shape as answers. */
export function rulingValuesByScorer(rulings: Ruling[]): JsonObject {
  return Object.fromEntries(rulings.map(({ scorer_ref, value }) => [scorer_ref, value]));
}

/** Gives values that have not been stored the shape of rulings, to work out what they would lead to. */
export function toDraftRulings(values: JsonObject): Ruling[] {
  return Object.entries(values).map(([scorer_ref, value]) => ({
    id: '',
    scorer_ref,
    value,
    ruled_by: '',
    ruled_at: '',
  }));
}

/** Returns the scorers that need a ruling. A free-text scorer needs one only when `only` names it. */
export function scorersNeedingRuling(item: Answered, scorers: SheetScorer[], only: string | null): SheetScorer[] {
  if (only === null) return disputedScorers(item, scorers);
  return scorers.filter((scorer) => scorer.object_id === only && answersDiffer(item, scorer));
}
