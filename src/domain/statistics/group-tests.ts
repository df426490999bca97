// Tests whether two groups of items differ. Every p-value here is two-sided.
import { studentCdf } from './student.ts';

/** Sums up one number for each item of a group. */
export interface Summary {
  items: number;
  mean: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

const NEGLIGIBLE = 1e-30;

/** Fisher's exact test, with the smaller tail doubled. An item on which people differ is a part of a hit, so hits are rounded. */
export function testShares(a: Summary, b: Summary): number {
  const observed = Math.round(a.mean * a.items);
  const hits = observed + Math.round(b.mean * b.items);
  const likeliest = Math.floor(((a.items + 1) * (hits + 1)) / (a.items + b.items + 2));
  const nextOdds = (k: number): number => ((a.items - k) * (hits - k)) / ((k + 1) * (b.items - hits + k + 1));
  let [total, below, above] = [0, 0, 0];
  const add = (k: number, weight: number): void => {
    total += weight;
    if (k <= observed) below += weight;
    if (k >= observed) above += weight;
  };
  // The weights are relative to the likeliest count's, so no factorial can overflow.
  for (let k = likeliest, weight = 1; weight > NEGLIGIBLE; weight *= nextOdds(k++)) add(k, weight);
  for (let k = likeliest, weight = 1; k > Math.max(0, hits - b.items) && weight > NEGLIGIBLE;) {
    weight /= nextOdds(--k);
    add(k, weight);
  }
  return Math.min(1, (2 * Math.min(below, above)) / total);
}

/**
 * Welch's t-test. A small group often gives one rating throughout, so no group's variance is taken to be less than that
 * of both together.
 */
export function testMeans(a: Summary, b: Summary): number {
  const [gap, items] = [a.mean - b.mean, a.items + b.items];
  const together = (a.squares + b.squares + (gap ** 2 * a.items * b.items) / items) / (items - 1);
  if (gap === 0 || together === 0) return 1;
  const getError = (group: Summary): number => Math.max(group.squares / (group.items - 1), together) / group.items;
  const [first, second] = [getError(a), getError(b)];
  const degrees = (first + second) ** 2 / (first ** 2 / (a.items - 1) + second ** 2 / (b.items - 1));
  return 2 * studentCdf(-Math.abs(gap) / Math.sqrt(first + second), Math.round(degrees));
}

/** Holm's correction. It returns the tests with their corrected p-values, the smallest first. */
export function correctByHolm<Test extends { p: number }>(tests: readonly Test[]): Test[] {
  let highest = 0;
  return tests
    .toSorted((a, b) => a.p - b.p)
    .map((test, rank) => ({ ...test, p: (highest = Math.max(highest, Math.min(1, test.p * (tests.length - rank)))) }));
}
