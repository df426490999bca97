// Tests whether people favour the candidate that is shown first.
import { z } from 'zod';
import { count } from '../common-schemas.ts';
import type { SheetItem, SheetScorer } from '../results/sheet.ts';
import { findComparison } from './shown-scorers.ts';

/** With less variance, the normal distribution is a poor stand-in. Twenty answers between two candidates reach it. */
const LEAST_VARIANCE = 5;
const Z_95 = 1.959964;

export const firstPlace = z
  .object({
    answers: count.describe('Counted answers that prefer one of the shuffled candidates'),
    wins: count.describe('Those of them that prefer the one that was shown first'),
    expected: z.number().describe('The wins that chance would give'),
    verdict: z.enum(['too_few', 'no_sign', 'favoured', 'avoided']).describe('By a two-sided normal test at 5%'),
  })
  .describe('Given only for a comparison that was answered in a shuffled order');
export type FirstPlace = z.infer<typeof firstPlace>;

/**
 * Each order is drawn afresh, so without a bias the winner among `k` candidates stood first with a probability of
 * `1 / k`, however much better it is and however many people saw the item. `reach` is the queue's shuffle's.
 */
export function measureFirstPlace(items: SheetItem[], scorer: SheetScorer, reach: number): FirstPlace | undefined {
  const comparison = findComparison(scorer);
  if (!comparison || reach < 2) return undefined;
  const tally = { answers: 0, wins: 0, expected: 0 };
  let [variance, isShuffled] = [0, false];
  for (const { work } of items) {
    for (const { counted, answers, shown_order: order } of work) {
      const value = answers[scorer.ref];
      if (!counted || !order || value === undefined) continue;
      isShuffled = true;
      const shuffled = Math.min(order.length, reach);
      const place = order.indexOf(comparison.findWinner(value) ?? '');
      if (place < 0 || place >= shuffled) continue;
      tally.answers++;
      tally.wins += Number(place === 0);
      tally.expected += 1 / shuffled;
      variance += (shuffled - 1) / shuffled ** 2;
    }
  }
  return isShuffled ? { ...tally, verdict: judgeExcess(tally.wins - tally.expected, variance) } : undefined;
}

function judgeExcess(excess: number, variance: number): FirstPlace['verdict'] {
  if (variance < LEAST_VARIANCE) return 'too_few';
  // The half corrects for the count being a whole number.
  if (Math.abs(excess) - 0.5 < Z_95 * Math.sqrt(variance)) return 'no_sign';
  return excess > 0 ? 'favoured' : 'avoided';
}
