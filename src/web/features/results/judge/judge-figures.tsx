import { Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { Comparison } from '../../../../domain/results/judge.ts';
import type { Estimate, Interval } from '../../../../domain/statistics/estimate.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import {
  type Format,
  formatAmount,
  formatCoefficient,
  formatFinePercent,
  formatInterval,
  orNone,
} from '../../../ui/format-figures.ts';
import { Gauge } from '../agreement/gauge.tsx';
import { type Figure, FigureList } from '../figures/figure-list.tsx';
import { Fold } from '../figures/fold.tsx';
import { judgeAndHumanFigures, judgeVerdict } from '../verdicts.ts';

function figure(name: string, estimate: Estimate | undefined, format: Format): Figure[] {
  return estimate
    ? [
        {
          name,
          value: orNone(estimate.value, format),
          note: estimate.reason ?? formatInterval(estimate.interval, format),
        },
      ]
    : [];
}

export function JudgeFigures({ comparison }: { comparison: Comparison }): ReactElement {
  const { classification, closeness, humans } = comparison;
  const { tone, word, sentence } = judgeVerdict(comparison);
  const { name, judge, people } = judgeAndHumanFigures(comparison);
  const sameAnswer = classification && humans?.percent_agreement;
  return (
    <Stack sx={{ gap: 2 }}>
      <Typography>
        <Badge tone={tone} style={{ marginRight: 4 }}>
          {word}
        </Badge>{' '}
        {sentence}
      </Typography>
      {judge?.value != null && (
        <Rival label={`${name}, judge against final values`} value={judge.value} interval={judge.interval} />
      )}
      {people !== null && (
        <Rival
          label={`${name}, people among themselves`}
          value={people}
          interval={closeness && (humans?.alpha_interval ?? null)}
        />
      )}
      <Fold title="Accuracy and other figures">
        <FigureList
          figures={[
            ...figure('Accuracy', classification?.accuracy, formatFinePercent),
            ...figure('Mean precision', classification?.precision, formatFinePercent),
            ...figure('Mean recall', classification?.recall, formatFinePercent),
            ...figure('Mean F1', classification?.f1, formatFinePercent),
            ...figure('Kappa', closeness ? classification?.kappa : undefined, formatCoefficient),
            ...figure('Mean error', closeness?.mean_error, formatAmount),
            ...figure('Mean bias', closeness?.bias, formatAmount),
          ]}
        />
        <Typography variant="body2" color="textSecondary">
          {sameAnswer != null && `Two people give the same answer ${formatFinePercent(sameAnswer)} of the time. `}
          {closeness && 'A bias above 0 means that the judge scores higher. '}Ranges are 95% intervals.
        </Typography>
      </Fold>
    </Stack>
  );
}

function Rival({ label, value, interval }: { label: string; value: number; interval: Interval }): ReactElement {
  return (
    <div>
      <Typography variant="body2" sx={{ mb: 0.5, display: 'flex', gap: 1 }}>
        {label} <b>{formatCoefficient(value)}</b>{' '}
        <Typography variant="caption" color="textSecondary" sx={{ ml: 'auto' }}>
          {formatInterval(interval, formatCoefficient)}
        </Typography>
      </Typography>
      <Gauge value={value} interval={interval} />
    </div>
  );
}
