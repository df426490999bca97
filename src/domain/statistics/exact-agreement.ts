import { increaseCount } from '../counts.ts';
import { FEWEST_ITEMS, sum } from './estimate.ts';
import { agreeingShare, type Ratings } from './ratings.ts';

export interface ExactAgreement {
  /** From 0 to 1. */
  percent: number | null;
  fleiss: number | null;
  gwet: number | null;
}

/**
 * Percent agreement, and the two figures that take chance out of it: Fleiss' kappa and Gwet's AC1. Each item weighs the
 * same, however many rated it. `categories` is how many there were to choose from.
 */
export function exactAgreement(items: readonly Ratings[], categories: number): ExactAgreement {
  let agreeing = 0;
  const weights = new Map<number, number>();
  for (const ratings of items) {
    agreeing += agreeingShare(ratings);
    for (const rating of ratings) increaseCount(weights, rating, 1 / ratings.length);
  }
  return agreementFromSums(items.length, agreeing, [...weights.values()], categories);
}

/** `agreeing` sums the items' shares of equal pairs, and each of `weights` the items' shares of a category that occurs. */
export function agreementFromSums(
  items: number,
  agreeing: number,
  weights: number[],
  categories: number,
): ExactAgreement {
  const percent = items === 0 ? null : agreeing / items;
  if (percent === null || items < FEWEST_ITEMS || weights.length < 2) return { percent, fleiss: null, gwet: null };
  const alike = sum(weights.map((weight) => (weight / items) ** 2));
  const beyond = (chance: number): number => (percent - chance) / (1 - chance);
  return { percent, fleiss: beyond(alike), gwet: beyond((1 - alike) / (Math.max(categories, weights.length) - 1)) };
}
