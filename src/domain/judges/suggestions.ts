import { z } from 'zod';
import { jsonValue } from '../common-schemas.ts';
import type { Feedback } from '../feedback/feedback.ts';
import type { JsonObject } from '../json/json.ts';
import { hashToUnit } from '../random.ts';
import { nameInRef } from '../refs.ts';

/** A judge's answer, with which a form was filled in. */
export const suggestion = z.object({ judge_ref: z.string(), value: jsonValue });
export type Suggestion = z.infer<typeof suggestion>;

export const suggestions = z.record(z.string(), suggestion);
export type Suggestions = z.infer<typeof suggestions>;

/** Reads the suggestion that an answer's author saw, if they saw one. */
export function readSuggestion(payload: JsonObject | undefined): Suggestion | undefined {
  return payload?.suggestion === undefined ? undefined : suggestion.safeParse(payload.suggestion).data;
}

/** A withheld item is the same for everyone, so that all its answers can measure the judge. */
export function isSuggestionWithheld(share: number, itemId: string): boolean {
  return hashToUnit(`suggestion ${itemId}`) < share;
}

/** Returns the suggestions that stand in one person's answers, by scorer object id. */
export function collectSuggestions(rows: Pick<Feedback, 'annotation_ref' | 'payload'>[]): Suggestions {
  return Object.fromEntries(
    rows.flatMap(({ annotation_ref: ref, payload }) => {
      const seen = readSuggestion(payload);
      return ref && seen ? [[nameInRef(ref), seen]] : [];
    }),
  );
}

export function listSuggestedAnswers(given: Suggestions = {}): JsonObject {
  return Object.fromEntries(Object.entries(given).map(([ref, { value }]) => [ref, value]));
}
