import type { EstimateReport } from '../../../../domain/results/estimate.ts';
import { countLabelsNeeded } from '../../../../domain/statistics/queue-estimate.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';

/** A smaller gain is within the noise of its own estimate. */
const LEAST_GAIN = 1.05;

/** Says what the judge saved, and what a narrower interval would cost. Nothing is said of a fully labelled queue. */
export function describeCost({ labelled, total, gain, low }: EstimateReport): string | undefined {
  if (labelled === total || low === null) return undefined;
  const withoutJudge = countLabelsNeeded(labelled, total, gain);
  const saved =
    gain >= LEAST_GAIN && withoutJudge > labelled
      ? `The judge saved about ${pluralize(withoutJudge - labelled, 'label')}: without it, this precision would take ${formatCount(withoutJudge)}.`
      : 'The judge does not make this figure more precise.';
  const more = Math.max(countLabelsNeeded(labelled, total, 4) - labelled, 1);
  return `${saved} About ${pluralize(more, 'more label')} would halve the interval.`;
}
