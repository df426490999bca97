/** Returns null for an empty list, and the mean of the middle two for an even number of values. */
export function median(values: readonly number[]): number | null {
  // A typed array sorts much faster, but is slower to make.
  const sorted = values.length < 100 ? values.toSorted((a, b) => a - b) : Float64Array.from(values).sort();
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  if (low === undefined || high === undefined) return null;
  const middle = low / 2 + high / 2;
  // Without rounding, 0.1 and 0.2 would give 0.15000000000000002.
  return low === high || Number.isInteger(2 * middle) ? middle : Number(middle.toPrecision(15));
}
