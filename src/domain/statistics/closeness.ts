import { z } from 'zod';
import { bootstrap } from './bootstrap.ts';
import { estimate, TOO_FEW } from './estimate.ts';
import { krippendorffAlpha, type Level } from './krippendorff.ts';

export const closeness = z.object({
  mean_error: estimate.describe('The mean absolute difference'),
  bias: estimate.describe('The mean of the prediction less the truth'),
  alpha: estimate.describe("Krippendorff's, with the two as raters"),
});

/** Measures how near predicted numbers come to the true ones. */
export function measureCloseness(
  pairs: readonly [truth: number, predicted: number][],
  level: Level,
): z.infer<typeof closeness> {
  const estimateOf = bootstrap(pairs, 3, ([truth, predicted], add) => {
    add(0, 1);
    add(1, Math.abs(predicted - truth));
    add(2, predicted - truth);
  });
  const meanOf = (at: number) => (sums: Float64Array) => (sums[0] ? (sums[at] ?? 0) / sums[0] : null);
  return {
    mean_error: estimateOf(meanOf(1), TOO_FEW),
    bias: estimateOf(meanOf(2), TOO_FEW),
    alpha: krippendorffAlpha(pairs, level),
  };
}
