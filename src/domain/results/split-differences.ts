import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { correctByHolm, testMeans, testShares } from '../statistics/group-tests.ts';
import type { Counting } from './distribution.ts';
import { measureGroups } from './group-figures.ts';
import type { SheetScorer } from './sheet.ts';
import type { SplitGroup } from './split.ts';

export const FEWEST_ITEMS_TO_COMPARE = 5;
const LEVEL = 0.05;
const MOST_LISTED = 100;
/** Means that are equal in exact arithmetic differ by less than this share. */
const ROUNDING = 1e-9;

const side = z.object({
  group: count.describe("Its index among the split's groups"),
  value: z.number().describe('The share or the mean, with each item counted once'),
  items: count,
});

const difference = z.object({
  scorer_ref: z.string(),
  answer: z.string().nullable().describe('The answer whose share differs, or null for the mean'),
  higher: side,
  lower: side,
  p: z.number().describe("After Holm's correction for all the comparisons"),
});
export type SplitDifference = z.infer<typeof difference>;

export const splitDifferences = z
  .object({
    comparisons: count,
    found: z.array(difference).describe(`Those with p below ${LEVEL}, the clearest first, and ${MOST_LISTED} at most`),
  })
  .describe('Where two groups of the split differ by more than chance');

/** Compares every two groups on every figure of every question. The rare texts' group is a mixture, and is left out. */
export function findSplitDifferences(
  groups: SplitGroup[],
  scorers: SheetScorer[],
  counting: Counting,
): z.infer<typeof splitDifferences> {
  const compared = groups.map(({ text, items }) => (text === null ? [] : items));
  const tests = scorers.flatMap((scorer) =>
    measureGroups(compared, scorer, counting).flatMap(({ answer, groups: summaries }) => {
      const sides = summaries
        .map((summary, group) => ({ summary, side: { group, value: summary.mean, items: summary.items } }))
        .filter(({ summary }) => summary.items >= FEWEST_ITEMS_TO_COMPARE)
        .sort((a, b) => b.summary.mean - a.summary.mean);
      const test = answer === null ? testMeans : testShares;
      return sides.flatMap((higher, at) =>
        sides.slice(at + 1).map((lower): SplitDifference => {
          const isEqual = higher.side.value - lower.side.value <= ROUNDING * Math.abs(higher.side.value);
          const p = isEqual ? 1 : test(higher.summary, lower.summary);
          return { scorer_ref: scorer.ref, answer, higher: higher.side, lower: lower.side, p };
        }),
      );
    }),
  );
  const found = correctByHolm(tests).filter(({ p }) => p < LEVEL);
  return { comparisons: tests.length, found: found.slice(0, MOST_LISTED) };
}
