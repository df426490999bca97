import { z } from 'zod';

export const interval = z.tuple([z.number(), z.number()]).nullable().describe('95%; null where none can be given');
export type Interval = z.infer<typeof interval>;

export const estimate = z
  .object({ value: z.number().nullable(), interval, reason: z.string().nullable().describe('Why the value is null') })
  .meta({ id: 'Estimate' });
export type Estimate = z.infer<typeof estimate>;

/** With one item, every figure that allows for chance is 0 or undefined, whatever was answered. */
export const FEWEST_ITEMS = 2;

export const TOO_FEW = `Fewer than ${FEWEST_ITEMS} items have answers to compare.`;
export const NO_VARIATION = 'Every answer is the same, so agreement cannot be told from chance.';

export function unknownEstimate(reason: string): Estimate {
  return { value: null, interval: null, reason };
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Returns null for an empty list. */
export function mean(values: readonly number[]): number | null {
  return values.length === 0 ? null : sum(values) / values.length;
}

const Z_95 = 1.959964;

/** Returns a share with Wilson's score interval, which has a width even at 0% and 100%. */
export function proportion(hits: number, total: number, reasonIfNone: string): Estimate {
  if (total === 0) return unknownEstimate(reasonIfNone);
  const zz = Z_95 ** 2;
  const centre = (hits + zz / 2) / (total + zz);
  const reach = (Z_95 * Math.sqrt((hits * (total - hits)) / total + zz / 4)) / (total + zz);
  return {
    value: hits / total,
    interval: [hits === 0 ? 0 : centre - reach, hits === total ? 1 : centre + reach],
    reason: null,
  };
}
