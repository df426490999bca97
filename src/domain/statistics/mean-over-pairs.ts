import { mean } from './estimate.ts';

/** Returns the mean of `measure` over all unordered pairs. There must be two values or more. */
export function meanOverPairs<T>(values: readonly T[], measure: (a: T, b: T) => number): number {
  return mean(values.flatMap((a, at) => values.slice(at + 1).map((b) => measure(a, b)))) ?? NaN;
}
