import { increase } from '../counts.ts';
import { FEWEST_ITEMS, sum } from './estimate.ts';
import { agreeingShare, type Ratings } from './ratings.ts';

interface ExactAgreement {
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
    for (const rating of ratings) increase(weights, rating, 1 / ratings.length);
  }
  const percent = items.length === 0 ? null : agreeing / items.length;
  if (percent === null || items.length < FEWEST_ITEMS || weights.size < 2) return { percent, fleiss: null, gwet: null };
  const alike = sum(Array.from(weights.values(), (weight) => (weight / items.length) ** 2));
  const beyond = (chance: number): number => (percent - chance) / (1 - chance);
  return { percent, fleiss: beyond(alike), gwet: beyond((1 - alike) / (Math.max(categories, weights.size) - 1)) };
}
