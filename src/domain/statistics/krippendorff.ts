import { bootstrap } from './bootstrap.ts';
import { type Estimate, FEWEST_ITEMS, NO_VARIATION, sum, TOO_FEW, unknownEstimate } from './estimate.ts';
import { agreeingShare, countRatings, type Ratings } from './ratings.ts';

export const LEVELS = ['nominal', 'ordinal', 'interval'] as const;
export type Level = (typeof LEVELS)[number];

/** Alpha is one minus the ratio of the disagreement within items to that among all ratings. */
export function krippendorffAlpha(items: readonly Ratings[], level: Level): Estimate {
  if (items.length < FEWEST_ITEMS) return unknownEstimate(TOO_FEW);
  if (level === 'nominal') return nominalAlpha(items);
  return intervalAlpha(items, level === 'ordinal' ? midRanks(items) : rescaled(items));
}

function nominalAlpha(items: readonly Ratings[]): Estimate {
  const places = new Map(Array.from(countRatings(items).keys(), (rating, at) => [rating, at + 1]));
  const estimate = bootstrap(items, 1 + places.size, (ratings, add) => {
    add(0, ratings.length * (1 - agreeingShare(ratings)));
    for (const rating of ratings) add(places.get(rating) ?? 0, 1);
  });
  return estimate((sums) => {
    const counts = sums.subarray(1);
    const total = sum(counts);
    const unequalPairs = counts.reduce((pairs, count) => pairs + count * (total - count), 0);
    return alphaFromPairs(sums[0] ?? 0, total, unequalPairs);
  }, NO_VARIATION);
}

/** Nominal alpha, from the disagreement within items and the ordered pairs of all `total` ratings that are unequal. */
export function alphaFromPairs(within: number, total: number, unequalPairs: number): number | null {
  return unequalPairs === 0 ? null : 1 - (within * (total - 1)) / unequalPairs;
}

/** The squared differences of n values, over all their pairs, add up to n·Σx² − (Σx)². */
function intervalAlpha(items: readonly Ratings[], place: (rating: number) => number): Estimate {
  const estimate = bootstrap(items, 4, (ratings, add) => {
    // Measured from the first, equal ratings differ by exactly nothing.
    const first = place(ratings[0] ?? 0);
    let [offsets, squares] = [0, 0];
    for (const rating of ratings) {
      const x = place(rating);
      offsets += x - first;
      squares += (x - first) ** 2;
      add(2, x);
      add(3, x * x);
    }
    add(0, (ratings.length * squares - offsets ** 2) / (ratings.length - 1));
    add(1, ratings.length);
  });
  return estimate(([within = 0, total = 0, values = 0, squares = 0]) => {
    const among = total * squares - values ** 2;
    return among <= 1e-12 * total * squares ? null : 1 - (within * (total - 1)) / among;
  }, NO_VARIATION);
}

/** Krippendorff's ordinal distance between two values is the difference of their mid-ranks. */
function midRanks(items: readonly Ratings[]): (rating: number) => number {
  const ranks = new Map<number, number>();
  let below = 0;
  for (const [rating, count] of [...countRatings(items)].sort(([a], [b]) => a - b)) {
    ranks.set(rating, below + count / 2);
    below += count;
  }
  return (rating) => ranks.get(rating) ?? 0;
}

/** Alpha has no unit. Brought near 0, large ratings neither overflow nor lose their differences when squared. */
function rescaled(items: readonly Ratings[]): (rating: number) => number {
  const origin = (items[0]?.[0] ?? 0) / 2;
  let reach = Number.MIN_VALUE;
  for (const ratings of items) for (const rating of ratings) reach = Math.max(reach, Math.abs(rating / 2 - origin));
  return (rating) => (rating / 2 - origin) / reach;
}
