import { increaseCount } from '../counts.ts';
import type { Estimate } from './estimate.ts';
import { Resampling } from './resampling.ts';

/** Adds an amount to one of the sums. */
type Add = (at: number, amount: number) => void;

/** `statistic` returns null where it is undefined. The estimate then carries the given reason. */
type Estimator = (statistic: (sums: Float64Array) => number | null, reason: string) => Estimate;

/** `tally` says what an item adds to each of `size` sums. The same items always give the same intervals. */
export function bootstrap<Item>(
  items: readonly Item[],
  size: number,
  tally: (item: Item, add: Add) => void,
): Estimator {
  const resampling = new Resampling(items.length);
  const amounts = Array.from({ length: size }, () => new Map<number, number>());
  let block = 0;
  const add: Add = (at, amount) => {
    const byBlock = amounts[at];
    if (byBlock) increaseCount(byBlock, block, amount);
  };
  items.forEach((item, at) => {
    block = resampling.blockFor(at);
    tally(item, add);
  });

  const table = new Float64Array(resampling.samples * size);
  amounts.forEach((byBlock, at) => resampling.sum(byBlock).forEach((sum, sample) => (table[sample * size + at] = sum)));
  const samples = Array.from({ length: resampling.samples }, (_, at) => table.subarray(at * size, (at + 1) * size));
  return (statistic, reason) => resampling.estimate((sample) => statistic(samples[sample] ?? table), reason);
}
