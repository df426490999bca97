// Estimates a share or a mean for all of a queue's items, from labels on some and a judge's scores on any.
import { type Interval, mean, sum, sumSquaredDeviations, wilsonInterval } from './estimate.ts';
import { studentInterval } from './student.ts';

/** One item. `label` is undefined if people have not settled it, and `score` if the judge gave nothing usable. */
export interface Observation<T> {
  label: T | undefined;
  score: T | undefined;
}

export interface QueueEstimate {
  estimate: number | null;
  interval: Interval;
  /** The variance without the judge, divided by that with it. */
  gain: number;
}

const NO_LABELS: QueueEstimate = { estimate: null, interval: null, gain: 1 };

type Stratum = Record<'items' | 'labels' | 'hits', number>;

function countStratum(items: readonly Observation<boolean>[]): Stratum {
  const labels = items.filter(({ label }) => label !== undefined);
  return { items: items.length, labels: labels.length, hits: labels.filter(({ label }) => label).length };
}

/** Half a hit and half a miss are added, so that a stratum whose few labels all agree still has a variance. */
function smoothShare({ labels, hits }: Stratum): number {
  return (hits + 0.5) / (labels + 1);
}

function shareVariance(stratum: Stratum): number {
  const share = smoothShare(stratum);
  return ((1 - stratum.labels / stratum.items) * share * (1 - share)) / (stratum.labels + 1);
}

/** Stratifies by what the judge said. Without a judge, all items are in the stratum that has no score. */
export function estimateShare(items: readonly Observation<boolean>[]): QueueEstimate {
  const all = countStratum(items);
  if (all.labels === 0) return NO_LABELS;
  const plain = all.hits / all.labels;
  if (all.labels === all.items) return { estimate: plain, interval: [plain, plain], gain: 1 };
  const strata = [true, false, undefined]
    .map((said) => countStratum(items.filter(({ score }) => score === said)))
    .filter((stratum) => stratum.items > 0);
  const weigh = (figure: (stratum: Stratum) => number, power = 1): number =>
    sum(strata.map((stratum) => stratum.items ** power * figure(stratum))) / all.items ** power;
  const estimate = weigh(({ labels, hits }) => (labels === 0 ? plain : hits / labels));
  const smoothed = weigh(smoothShare);
  const variance = weigh(shareVariance, 2);
  return {
    estimate,
    interval: wilsonInterval(estimate, (smoothed * (1 - smoothed)) / variance),
    gain: strata.length > 1 ? shareVariance(all) / variance : 1,
  };
}

/** The regression estimator. An item without a score takes the judge's mean, which says nothing about its label. */
export function estimateMean(items: readonly Observation<number>[]): QueueEstimate {
  const meanScore = mean(items.map(({ score }) => score).filter((score) => score !== undefined));
  const pairs = items.flatMap(({ label, score }) =>
    label === undefined ? [] : { label, offset: score === undefined ? 0 : score - (meanScore ?? 0) },
  );
  const labels = pairs.map(({ label }) => label);
  const plain = mean(labels);
  if (plain === null || !Number.isFinite(plain)) return NO_LABELS;
  const size = labels.length;
  if (size === items.length) return { estimate: plain, interval: [plain, plain], gain: 1 };
  // Labels that are all the same show nothing of how far the others may lie.
  if (labels.every((label) => label === labels[0])) return { estimate: plain, interval: null, gain: 1 };

  const scoresVary = pairs.some(({ offset }) => offset !== pairs[0]?.offset);
  const covariation = sum(pairs.map(({ label, offset }) => (label - plain) * offset));
  const fitted = scoresVary ? covariation / sumSquaredDeviations(pairs.map(({ offset }) => offset)) : 0;
  const slope = fitted > 0 ? Math.min(fitted, 1) : 0;
  const corrected = pairs.map(({ label, offset }) => label - slope * offset);
  const estimate = mean(corrected) ?? plain;
  const degrees = size - (meanScore === null ? 1 : 2);
  const spread = sumSquaredDeviations(corrected) / degrees;
  const interval = studentInterval(estimate, ((1 - size / items.length) * spread) / size, degrees);
  if (!interval) return { estimate, interval, gain: 1 };
  const plainSpread = sumSquaredDeviations(labels) / (size - 1);
  // A judge that matches every label makes them worth the whole queue, and no more.
  return { estimate, interval, gain: spread > 1e-12 * plainSpread ? plainSpread / spread : items.length / size };
}

/** Returns how many labels make the variance `factor` times smaller. It shrinks to nothing as the queue is used up. */
export function countLabelsNeeded(labelled: number, total: number, factor: number): number {
  return Math.min(Math.round(1 / ((1 / labelled - 1 / total) / factor + 1 / total)), total);
}
