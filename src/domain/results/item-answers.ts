// Turns stored feedback into an item's answers. The grid, Results, adjudication and exports all read them this way.
import type { Json, JsonObject } from '../json/json.ts';
import type { Work } from '../queues/item.ts';
import type { Answered, Ruling } from './sheet.ts';

export function readAnswerValue(payload: JsonObject | undefined): Json {
  return payload?.value ?? null;
}

/** Returns one person's answers by scorer ref, from rows that come oldest first. The last answer to a scorer stands. */
export function collectAnswers(rows: { annotation_ref?: string | null; payload: JsonObject }[]): JsonObject {
  return Object.fromEntries(
    rows.flatMap(({ annotation_ref: ref, payload }) => (ref ? [[ref, readAnswerValue(payload)]] : [])),
  );
}

/** Gives an item that was read on its own the shape that it has on the sheet, where claims are left out. */
export function toAnswered({ work, rulings }: { work: Work[]; rulings: Ruling[] }): Answered {
  return {
    rulings,
    work: work.flatMap(({ annotator, annotation_state: state, counted, duration_ms, answers, later_scorer_refs }) =>
      state === 'in_progress'
        ? []
        : { annotator_id: annotator.id, annotation_state: state, counted, duration_ms, answers, later_scorer_refs },
    ),
  };
}
