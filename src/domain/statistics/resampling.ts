// Every statistic here is a function of a few sums over the items. So items can be added up in random blocks first, and
// the blocks resampled: the cost then stops growing, even where no two items have the same answers.
import { seededRandom } from '../random.ts';
import { type Estimate, type Interval, unknownEstimate } from './estimate.ts';

const SEED = 1;
const RESAMPLES = 1000;
const MOST_BLOCKS = 500;
const FEWEST_FOR_INTERVAL = 10;
/** Sums that are equal in exact arithmetic differ by less than this share. */
const ROUNDING = 1e-12;

/** The bootstrap's draws for a number of items. The same number always gives the same draws. */
export class Resampling {
  /** How many samples there are. Sample 0 is the items as they are, and the others are resamples. */
  readonly samples: number;
  /** The index of the block that each item belongs to. */
  readonly #blocks: number[];
  /** For each block, how often each sample holds it. */
  readonly #draws: Uint16Array[];

  constructor(items: number) {
    const random = seededRandom(SEED);
    const blocks = Math.min(items, MOST_BLOCKS);
    const anyBlock = (): number => Math.floor(random() * blocks);
    this.samples = blocks < FEWEST_FOR_INTERVAL ? 1 : 1 + RESAMPLES;
    this.#blocks = Array.from({ length: items }, (_, at) => (items > blocks ? anyBlock() : at));
    this.#draws = Array.from({ length: blocks }, () => new Uint16Array(this.samples).fill(1, 0, 1));
    for (let sample = 1; sample < this.samples; sample++) {
      for (let turn = 0; turn < blocks; turn++) {
        const draws = this.#draws[anyBlock()];
        if (draws) draws[sample] = (draws[sample] ?? 0) + 1;
      }
    }
  }

  blockFor(item: number): number {
    return this.#blocks[item] ?? 0;
  }

  /** The sum of the blocks' amounts in each sample. A block without an amount costs nothing. */
  sum(amountsByBlock: ReadonlyMap<number, number>): Float64Array {
    const sums = new Float64Array(this.samples);
    for (const [block, amount] of amountsByBlock) {
      const draws = this.#draws[block];
      if (!draws || amount === 0) continue;
      for (let sample = 0; sample < sums.length; sample++) {
        sums[sample] = (sums[sample] ?? 0) + amount * (draws[sample] ?? 0);
      }
    }
    return sums;
  }

  /** `statistic` returns null for a sample where it is undefined. The estimate then carries the given reason. */
  estimate(statistic: (sample: number) => number | null, reason: string): Estimate {
    const value = statistic(0);
    if (value === null) return unknownEstimate(reason);
    const resampled: number[] = [];
    for (let sample = 1; sample < this.samples; sample++) {
      const one = statistic(sample);
      if (one !== null) resampled.push(one);
    }
    return { value, interval: middle95(resampled), reason: null };
  }
}

/** Resamples that all agree show only that the bootstrap has nothing to go on, not that the value is certain. */
function middle95(values: number[]): Interval {
  const sorted = new Float64Array(values).sort();
  const cut = Math.floor(sorted.length * 0.025);
  const [low, high] = [sorted[cut], sorted.at(-1 - cut)];
  return low === undefined || high === undefined || high - low <= ROUNDING * Math.abs(high) ? null : [low, high];
}
