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

/** Whether an item's lowest and highest ratings differ by this rule. */
export function extremesDiffer(ratings: Ratings, differ: (a: number, b: number) => boolean): boolean {
  let [least, most] = [Infinity, -Infinity];
  for (const rating of ratings) {
    if (rating < least) least = rating;
    if (rating > most) most = rating;
  }
  return least < most && differ(least, most);
}

/** Counts the items that are left without those on which everyone gave the most commonly agreed rating. */
export function countVariedItems(items: readonly Ratings[]): number {
  const agreed = new Map<number, number>();
  for (const ratings of items) if (agreeingShare(ratings) === 1) increaseCount(agreed, ratings[0] ?? 0);
  return items.length - [...agreed.values()].reduce((a, b) => Math.max(a, b), 0);
}

/** Counts how often each rating occurs. */
export function countRatings(items: readonly Ratings[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const ratings of items) for (const rating of ratings) increaseCount(counts, rating);
  return counts;
}
