// Intervals with items as the unit. Three answers to one item say less than one answer to each of three items, so the
// variance is taken between the items' totals.
import { type Interval, wilsonInterval } from './estimate.ts';
import { studentInterval } from './student.ts';

/** Counts the answers in each bucket, item by item. An answer costs the same however many buckets there are. */
export class ShareTally {
  items = 0;
  #answers = 0;
  #size = 0;
  #squaredSizes = 0;
  readonly #buckets: Record<'hits' | 'squaredHits' | 'hitsBySize' | 'lastItem' | 'hitsInItem', number>[];

  constructor(buckets: number) {
    this.#buckets = Array.from({ length: buckets }, () => ({
      hits: 0,
      squaredHits: 0,
      hitsBySize: 0,
      lastItem: 0,
      hitsInItem: 0,
    }));
  }

  startItem(answers: number): void {
    this.items++;
    this.#size = answers;
    this.#answers += answers;
    this.#squaredSizes += answers ** 2;
  }

  /** Counts one of the current item's answers. An index that no bucket has is ignored. */
  addHit(at: number): void {
    const bucket = this.#buckets[at];
    if (!bucket) return;
    if (bucket.lastItem !== this.items) bucket.hitsInItem = 0;
    bucket.lastItem = this.items;
    bucket.hits++;
    bucket.hitsBySize += this.#size;
    // The square of n + 1 is 2n + 1 more than that of n.
    bucket.squaredHits += 2 * bucket.hitsInItem++ + 1;
  }

  counts(): number[] {
    return this.#buckets.map(({ hits }) => hits);
  }

  /** Each is Wilson's, at the number of independent answers that would vary as much as these do. */
  intervals(): Interval[] {
    const answers = this.#answers;
    return this.#buckets.map(({ hits, squaredHits, hitsBySize }) => {
      if (answers === 0) return null;
      const share = Math.min(hits / answers, 1);
      const squares = squaredHits - 2 * share * hitsBySize + share ** 2 * this.#squaredSizes;
      const varies = squares > 1e-9 * squaredHits && share < 1;
      const size = varies ? Math.min((share * (1 - share) * answers ** 2) / squares, answers) : this.items;
      return wilsonInterval(share, size);
    });
  }
}

/** `numbers` holds the items' answers in a row, and `sizes` how many each item has. Items that do not vary give null. */
export function intervalForMean(
  mean: number,
  numbers: readonly (number | undefined)[],
  sizes: readonly number[],
): Interval {
  let [at, items, answers, squares] = [0, 0, 0, 0];
  for (const size of sizes) {
    const before = answers;
    let deviation = 0;
    for (const end = at + size; at < end; at++) {
      const number = numbers[at];
      if (number === undefined) continue;
      deviation += number - mean;
      answers++;
    }
    if (answers > before) items++;
    squares += deviation ** 2;
  }
  if (Math.sqrt(squares / answers) <= 1e-10 * Math.abs(mean)) return null;
  return studentInterval(mean, (squares * items) / (items - 1) / answers ** 2, items - 1);
}
