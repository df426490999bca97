export interface Figure {
  what: string;
  value: number;
  unit: string;
  /** The highest acceptable value or, with `atLeast`, the lowest. */
  budget?: number;
  atLeast?: true;
}

export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(Math.ceil(share * sorted.length) - 1, 0)] ?? NaN;
}

export async function measureMs(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Returns the median time of several runs, after one run that warms the threads and the caches. */
export async function measureMedianMs(work: () => Promise<unknown>, runs = 7): Promise<number> {
  await work();
  const times: number[] = [];
  while (times.length < runs) times.push(await measureMs(work));
  return percentile(times, 0.5);
}

export function printFigure({ what, value, unit, budget, atLeast }: Figure): void {
  const holds = budget === undefined || (atLeast ? value >= budget : value <= budget);
  const beside = budget === undefined ? '' : `${atLeast ? '≥' : '≤'} ${budget} ${unit}${holds ? '' : '  MISSED'}`;
  console.log(`${what.padEnd(72)} ${`${Number(value.toPrecision(3))} ${unit}`.padStart(16)}   ${beside}`.trimEnd());
}
