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

export const Z_95 = 1.959964;

/** Returns Wilson's score interval, which has a width even at 0% and 100%. The counts need not be whole numbers. */
function wilsonForHits(hits: number, total: number): [number, number] {
  const zz = Z_95 ** 2;
  const centre = (hits + zz / 2) / (total + zz);
  const reach = (Z_95 * Math.sqrt(Math.max(hits * (total - hits), 0) / total + zz / 4)) / (total + zz);
  return [hits <= 0 ? 0 : centre - reach, hits >= total ? 1 : centre + reach];
}

export function wilsonInterval(share: number, size: number): [number, number] {
  return wilsonForHits(share * size, size);
}

export function proportion(hits: number, total: number, reasonIfNone: string): Estimate {
  if (total === 0) return unknownEstimate(reasonIfNone);
  return { value: hits / total, interval: wilsonForHits(hits, total), reason: null };
}

/** Returns the sum of the squared distances from the mean. */
export function sumSquaredDeviations(values: readonly number[]): number {
  const centre = mean(values) ?? 0;
  return values.reduce((total, value) => total + (value - centre) ** 2, 0);
}
