import type { Bucket } from '../../../../domain/questions/buckets.ts';
import { formatAmount, formatPercent, formatWithInterval } from '../../../ui/format-figures.ts';
import { pluralize } from '../../../ui/format.ts';
import type { ScorerResults } from '../results.ts';

type Group = ScorerResults['distribution']['groups'][number];

/** Says in a sentence what a distribution shows. */
export function describeAnswers(buckets: Bucket[], group: Group): string | undefined {
  const { total, counts, intervals, mean } = group;
  if (mean !== null) return `The mean is ${formatWithInterval(mean, group.mean_interval, formatAmount)}.`;
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  if (most === 0) return undefined;
  const at = counts.indexOf(most);
  const tied = counts.filter((count) => count === most).length;
  if (tied > 1) return `The ${tied} most common answers are tied, at ${formatPercent(most / total)} each.`;
  const share = formatWithInterval(most / total, intervals[at] ?? null, formatPercent);
  return `“${buckets[at]?.label ?? ''}” is the most common, at ${share}.`;
}

/** An interval narrows with the square root of the items, so halving it takes four times as many. */
export function describeHalving(items: number): string {
  return `Ranges are 95% intervals. Labels on about ${pluralize(3 * items, 'more item')} would halve them.`;
}
