import { Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { Pairing } from '../../../../domain/results/judge-reading.ts';
import type { Comparison } from '../../../../domain/results/judge.ts';
import { type Estimate, sum } from '../../../../domain/statistics/estimate.ts';
import { color } from '../../../ui/colors.ts';
import { FigureTable } from '../../../ui/figure-table.tsx';
import { formatInterval, formatPercent } from '../../../ui/format-figures.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';
import { type ShadedCell, ShadedTable } from '../figures/shaded-table.tsx';

function share({ value, interval, reason }: Estimate): ReactElement {
  return (
    <>
      {value !== null && formatPercent(value)}{' '}
      <Typography variant="caption" color="textSecondary">
        {reason ?? (interval && `(${formatInterval(interval, formatPercent) ?? ''})`)}
      </Typography>
    </>
  );
}

export function ConfusionMatrix({
  comparison: { buckets, matrix, classification },
  pairing,
}: {
  comparison: Comparison;
  pairing: Pairing;
}): ReactElement {
  const rows = buckets.map((final, row) => {
    const counts = matrix[row] ?? [];
    const cells = buckets.map((judge, at): ShadedCell => {
      const count = counts[at] ?? 0;
      return {
        title: `People say ${final.label}, the judge says ${judge.label}`,
        selection: { kind: 'judged', ...pairing, final: final.match, judge: judge.match },
        text: formatCount(count),
        spoken: pluralize(count, 'item'),
        share: count && count / sum(counts),
        tint: at === row ? undefined : color.warning,
      };
    });
    return { name: final.label, cells };
  });
  return (
    <Stack sx={{ gap: 1 }}>
      <div>
        <Typography variant="caption" component="p" color="textSecondary" align="center">
          The judge says
        </Typography>
        <ShadedTable
          label="Confusion matrix"
          corner="People say"
          columns={buckets.map(({ label }) => label)}
          rows={rows}
        />
      </div>
      {classification && (
        <FigureTable
          label="The judge on each answer"
          columns={['Answer', 'Precision', 'Recall', 'F1']}
          rows={classification.classes.flatMap(({ precision, recall, f1 }, at) =>
            f1.value === null ? [] : [[buckets[at]?.label, ...[precision, recall, f1].map(share)]],
          )}
        />
      )}
    </Stack>
  );
}
