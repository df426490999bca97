import { increaseCount } from '../counts.ts';

/** Two or more people's ratings of one item. A rating is a number, or the index of a category. */
export type Ratings = readonly number[];

/** Returns the share of an item's pairs of ratings that are equal. */
export function agreeingShare(ratings: Ratings): number {
  let agreeing = 0;
  for (let first = 1; first < ratings.length; first++) {
    for (let second = 0; second < first; second++) if (ratings[first] === ratings[second]) agreeing++;
  }
  return agreeing / ((ratings.length * (ratings.length - 1)) / 2);
}

/** Counts how often each rating occurs. */
export function countRatings(items: readonly Ratings[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const ratings of items) for (const rating of ratings) increaseCount(counts, rating);
  return counts;
}
