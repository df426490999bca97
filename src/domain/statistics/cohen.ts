import { increaseCount } from '../counts.ts';
import { FEWEST_ITEMS } from './estimate.ts';

/** How many items the first of two raters gave one rating, and the second another. */
export type Cell = readonly [first: number, second: number, items: number];

const DISTANCES = {
  none: (a: number, b: number) => Number(a !== b),
  linear: (a: number, b: number) => Math.abs(a - b),
  quadratic: (a: number, b: number) => (a - b) ** 2,
};

/** Weights go by the ratings' values, so a point of the scale that nobody used still keeps its neighbours apart. */
export function cohenKappa(cells: readonly Cell[], weights: keyof typeof DISTANCES = 'none'): number | null {
  const distance = DISTANCES[weights];
  const [firsts, seconds] = [new Map<number, number>(), new Map<number, number>()];
  let [total, observed, expected] = [0, 0, 0];
  for (const [first, second, items] of cells) {
    increaseCount(firsts, first, items);
    increaseCount(seconds, second, items);
    total += items;
    observed += items * distance(first, second);
  }
  firsts.forEach((some, first) => {
    // Unweighted, every other rating is equally far, which spares a pass over all pairs of categories.
    if (weights === 'none') expected += some * (total - (seconds.get(first) ?? 0));
    else seconds.forEach((others, second) => (expected += some * others * distance(first, second)));
  });
  return total < FEWEST_ITEMS || expected === 0 ? null : 1 - (observed * total) / expected;
}

/** Counts two raters' ratings as they come. */
export class CrossTable {
  readonly #rows = new Map<number, Map<number, number>>();

  add(first: number, second: number): void {
    let row = this.#rows.get(first);
    if (!row) this.#rows.set(first, (row = new Map<number, number>()));
    increaseCount(row, second);
  }

  cells(): Cell[] {
    const cells: Cell[] = [];
    this.#rows.forEach((row, first) => row.forEach((items, second) => cells.push([first, second, items])));
    return cells;
  }
}
