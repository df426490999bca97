import { Paper, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { scorerName } from '../../../../domain/queues/queue.ts';
import { FEWEST_ITEMS_TO_COMPARE, type SplitDifference } from '../../../../domain/results/split-differences.ts';
import { formatAmount, formatPercent } from '../../../ui/format-figures.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';
import { Fold } from '../figures/fold.tsx';
import type { Results } from '../results.ts';

const SHOWN_AT_FIRST = 4;

export function SplitDifferences({ results }: { results: Results }): ReactElement | null {
  const { split, split_differences: differences, scorers } = results;
  if (!split || !differences || split.groups.length < 2) return null;
  const { comparisons, found } = differences;

  const describe = ({ scorer_ref: ref, answer, higher, lower }: SplitDifference): string => {
    const scorer = scorers.find((one) => one.scorer.ref === ref)?.scorer;
    const format = answer === null ? formatAmount : formatPercent;
    const [high, low] = [higher, lower].map(
      ({ group, value }) => `${split.groups[group]?.label ?? ''} (${format(value)})`,
    );
    const claim = answer === null ? 'the mean is higher' : `“${answer}” is more common`;
    return `${scorer ? scorerName(scorer) : ref}: ${claim} for ${high ?? ''} than for ${low ?? ''}.`;
  };
  const list = (some: SplitDifference[]): ReactElement => (
    <ul style={{ margin: '4px 0', paddingInlineStart: 20 }}>
      {some.map((difference, at) => (
        <li key={at}>{describe(difference)}</li>
      ))}
    </ul>
  );

  return (
    <Paper variant="outlined" sx={{ px: 2.25, py: 1.5, overflowWrap: 'anywhere' }}>
      <Typography sx={{ fontWeight: found.length > 0 ? 600 : undefined }}>
        {summarize(comparisons, found.length)}
      </Typography>
      {found.length > 0 && list(found.slice(0, SHOWN_AT_FIRST))}
      {found.length > SHOWN_AT_FIRST && (
        <Fold wide title={`${formatCount(found.length - SHOWN_AT_FIRST)} more`}>
          {list(found.slice(SHOWN_AT_FIRST))}
        </Fold>
      )}
      {comparisons > 0 && (
        <Typography variant="caption" component="p" color="textSecondary">
          Each item counts once
          {comparisons > 1 && `, and the test allows for making ${pluralize(comparisons, 'comparison')}`}.
        </Typography>
      )}
    </Paper>
  );
}

function summarize(comparisons: number, found: number): string {
  if (found > 0) return 'These groups differ by more than chance.';
  if (comparisons > 0) return 'No two groups differ by more than chance. More labels may still show a difference.';
  return `To be compared, two groups need ${FEWEST_ITEMS_TO_COMPARE} items each with answers that can be counted.`;
}
