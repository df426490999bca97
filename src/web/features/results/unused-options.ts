import type { ScorerResults } from './results.ts';

const MOST_WITH_UNUSED = 30;

type Distribution = ScorerResults['distribution'];

/** Cuts a long list of options to those that someone chose. The page then grows with the answers, not the options. */
export function withoutUnusedOptions({ buckets, groups }: Distribution): Distribution {
  if (buckets.length <= MOST_WITH_UNUSED) return { buckets, groups };
  const isUsed = (_: unknown, at: number): boolean => groups.some(({ counts }) => counts[at]);
  return {
    buckets: buckets.filter(isUsed),
    groups: groups.map((group) => ({
      ...group,
      counts: group.counts.filter(isUsed),
      intervals: group.intervals.filter(isUsed),
    })),
  };
}

/** Cuts the rows of agreement in the same way. An option that was picked, but never won, shows in its differing items. */
export function listMeasuredOptions({ agreement, distribution }: ScorerResults): ScorerResults['agreement']['options'] {
  if (agreement.options.length <= MOST_WITH_UNUSED) return agreement.options;
  const used = new Set(withoutUnusedOptions(distribution).buckets.map(({ label }) => label));
  return agreement.options.filter(({ differing, label }) => differing > 0 || used.has(label));
}
