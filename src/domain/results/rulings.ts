import { z } from 'zod';
import { type Feedback, RULING_TYPE } from '../feedback/feedback.ts';
import { jsonValue, time } from '../common-schemas.ts';
import type { JsonObject } from '../json/json.ts';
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
  return { id: row.id, scorer_ref, value, ruled_by: row.wb_user_id, ruled_at: row.created_at };
}

/** Returns the latest ruling on each scorer. The rows must come oldest first. */
export function latestRulings(rows: Feedback[]): Ruling[] {
  const rulings = rows.flatMap((row) => parseRuling(row) ?? []);
  return [...new Map(rulings.map((ruling) => [ruling.scorer_ref, ruling])).values()];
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
