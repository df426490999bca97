// A store filters and sorts by answers as they are stored. Where a change of rubric reads them otherwise, that part of
// the grid's query is worked out from the answer sheet.
import type { Queue } from '../../../domain/queues/queue.ts';
import { findCurrentScorer } from '../../../domain/rubrics/carry.ts';
import { hasAnswer, rankByAnswers } from '../../../domain/rubrics/grid-answers.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';
import type { GridQuery } from '../../store/interfaces/item-store.ts';
import { parseGridSort } from '../../store/query/items-query.ts';
import type { Services } from '../context.ts';
import { readSheetItems } from '../results/read-sheet.ts';

export interface CarriedGridParts {
  answers: GridQuery['answers'];
  sortRefs: string[];
}

function needsCarry(rubrics: Rubric[], ref: string): boolean {
  const current = findCurrentScorer(rubrics, ref);
  if (current?.ref !== ref) return false;
  return rubrics.some(
    ({ scorers, carry }) =>
      ref in carry ||
      scorers.some((one) => one.object_id === current.object_id && (one.ref !== ref || one.condition !== undefined)),
  );
}

/** Returns undefined if the store can answer the whole query. */
export function findCarriedParts(rubrics: Rubric[], query: GridQuery): CarriedGridParts | undefined {
  const answers = query.answers.filter(({ scorer_ref: ref }) => needsCarry(rubrics, ref));
  const sorts = query.sort_by.map(({ field }) => parseGridSort(field));
  const sortRefs = sorts
    .filter(({ kind, name }) => kind === 'scorer' && needsCarry(rubrics, name))
    .map(({ name }) => name);
  return answers.length + sortRefs.length > 0 ? { answers, sortRefs } : undefined;
}

export async function readCarriedGrid(
  services: Services,
  queue: Queue,
  { answers, sortRefs }: CarriedGridParts,
): Promise<Pick<GridQuery, 'itemIds' | 'scorerRanks'>> {
  const items = await readSheetItems(services, queue, queue.scorer_refs);
  const scorerRanks = Object.fromEntries(sortRefs.map((ref) => [ref, rankByAnswers(items, ref)]));
  if (answers.length === 0) return { scorerRanks };
  const matching = items.filter((item) => answers.every(({ scorer_ref: ref, value }) => hasAnswer(item, ref, value)));
  return { scorerRanks, itemIds: matching.map(({ id }) => id) };
}
