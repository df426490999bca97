import { z } from 'zod';
import { count, person } from '../common-schemas.ts';
import { getKind } from '../questions/question.ts';
import { median } from '../statistics/median.ts';
import { awaitsRuling } from './asked.ts';
import { disputedScorers, finalValue } from './final-value.ts';
import type { Sheet, SheetItem, SheetScorer, SheetWork } from './sheet.ts';

export const workKind = z.enum(['completed', 'extra', 'gold', 'skipped']);

export function classifyWork(
  { annotation_state: state, counted }: SheetWork,
  { gold }: SheetItem,
): z.infer<typeof workKind> {
  if (state !== 'completed' || counted) return state;
  return gold ? 'gold' : 'extra';
}

export const annotatorTally = z.object({
  annotator: person,
  completed: count.describe('Counted completions'),
  extra: count,
  gold: count.describe('Answers to gold items, which count in no result'),
  skipped: count,
  median_ms: z.number().nullable().describe('Of the completions that were timed'),
});
export type AnnotatorTally = z.infer<typeof annotatorTally>;

/** Returns each annotator's counts by their id. */
export function tallyAnnotators(items: SheetItem[]): Map<string, Omit<AnnotatorTally, 'annotator'>> {
  const tallies = new Map<string, Record<z.infer<typeof workKind>, number> & { times: number[] }>();
  for (const item of items) {
    for (const work of item.work) {
      let tally = tallies.get(work.annotator_id);
      if (!tally) tallies.set(work.annotator_id, (tally = { completed: 0, extra: 0, gold: 0, skipped: 0, times: [] }));
      tally[classifyWork(work, item)]++;
      if (work.annotation_state === 'completed' && work.duration_ms !== null) tally.times.push(work.duration_ms);
    }
  }
  return new Map(Array.from(tallies, ([id, { times, ...counts }]) => [id, { ...counts, median_ms: median(times) }]));
}

export const disputes = z.object({
  differing: count.describe('Items on which people differ, free text aside'),
  unruled: count.describe('Those of them that still lack a ruling on some such scorer'),
  unresolved: count.describe('Those of them that therefore lack a final value'),
});
export type Disputes = z.infer<typeof disputes>;

export function isUnresolved(item: SheetItem, disputed: SheetScorer[]): boolean {
  // A median always exists, so it need not be worked out here.
  return disputed.some(
    (scorer) =>
      getKind(scorer.question).merging.method !== 'median' && finalValue(item, scorer).source === 'unresolved',
  );
}

export function countDisputes({ items, scorers }: Sheet): Disputes {
  const counts = { differing: 0, unruled: 0, unresolved: 0 };
  for (const item of items) {
    const disputed = item.work.length > 1 ? disputedScorers(item, scorers) : [];
    if (disputed.length === 0) continue;
    counts.differing++;
    if (disputed.some((scorer) => awaitsRuling(item, scorer))) counts.unruled++;
    if (isUnresolved(item, disputed)) counts.unresolved++;
  }
  return counts;
}
