// Every statistic here is a function of a few sums over the items. So items can be added up in random blocks first, and
// the blocks resampled: the cost then stops growing, even where no two items have the same answers.
import { seededRandom } from '../random.ts';
import { type Estimate, type Interval, unknown } from './estimate.ts';

const SEED = 1;
const RESAMPLES = 1000;
const MOST_BLOCKS = 500;
const FEWEST_FOR_INTERVAL = 10;

/** Adds an amount to one of the sums. */
type Add = (at: number, amount: number) => void;

/** `statistic` is null of sums that leave it undefined, for the reason given. */
type Estimator = (statistic: (sums: Float64Array) => number | null, reason: string) => Estimate;

/** `tally` says what an item adds to each of `size` sums. The same items always give the same intervals. */
export function bootstrap<Item>(
  items: readonly Item[],
  size: number,
  tally: (item: Item, add: Add) => void,
): Estimator {
  const random = seededRandom(SEED);
  const blocks = Math.min(items.length, MOST_BLOCKS);
  const blockSums = new Float64Array(blocks * size);
  let start = 0;
  const add: Add = (at, amount) => void (blockSums[start + at] = (blockSums[start + at] ?? 0) + amount);
  items.forEach((item, at) => {
    start = size * (items.length > blocks ? Math.floor(random() * blocks) : at);
    tally(item, add);
  });

  const sumsOf = (pick: (turn: number) => number): Float64Array => {
    const sums = new Float64Array(size);
    for (let turn = 0; turn < blocks; turn++) {
      const from = size * pick(turn);
      for (let at = 0; at < size; at++) sums[at] = (sums[at] ?? 0) + (blockSums[from + at] ?? 0);
    }
    return sums;
  };
  const whole = sumsOf((turn) => turn);
  const anyBlock = (): number => Math.floor(random() * blocks);
  const resamples = Array.from({ length: blocks < FEWEST_FOR_INTERVAL ? 0 : RESAMPLES }, () => sumsOf(anyBlock));

  return (statistic, reason) => {
    const value = statistic(whole);
    if (value === null) return unknown(reason);
    return { value, interval: middle95(resamples.flatMap((sums) => statistic(sums) ?? [])), reason: null };
  };
}

/** Resamples that all agree show only that the bootstrap has nothing to go on, not that the value is certain. */
function middle95(values: number[]): Interval {
  const sorted = Float64Array.from(values).sort();
  const cut = Math.floor(sorted.length * 0.025);
  const [low, high] = [sorted[cut], sorted.at(-1 - cut)];
  return low === undefined || high === undefined || low === high ? null : [low, high];
}
