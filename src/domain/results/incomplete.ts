import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { findMissingAnswers } from '../queues/missing-answers.ts';
import type { Sheet } from './sheet.ts';

export const incompleteCounts = z.object({
  completions: count.describe('Counted completions that lack a required answer, imported ones aside'),
  items: count.describe('The items that have one'),
});
export type IncompleteCounts = z.infer<typeof incompleteCounts>;

export interface CompletionKey {
  item_id: string;
  call_id: string;
  annotator_id: string;
}

/** Returns the counted completions that lack a required answer. */
export function findIncomplete({ items, scorers }: Sheet): CompletionKey[] {
  const found: CompletionKey[] = [];
  for (const { id, call_id, work } of items) {
    for (const one of work) {
      if (one.counted && findMissingAnswers(scorers, one).length > 0)
        found.push({ item_id: id, call_id, annotator_id: one.annotator_id });
    }
  }
  return found;
}

export function countIncomplete(completions: CompletionKey[]): IncompleteCounts {
  return { completions: completions.length, items: new Set(completions.map(({ item_id }) => item_id)).size };
}
