import { Box, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { PeriodUnit } from '../../../../domain/results/periods.ts';
import type { TrendSeries } from '../../../../domain/results/trend.ts';
import { color } from '../../../ui/colors.ts';
import { FigureTable } from '../../../ui/figure-table.tsx';
import { formatAmount, formatInterval, formatPercent } from '../../../ui/format-figures.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';
import { Fold } from '../figures/fold.tsx';

const HEIGHT = 110;

const PERIOD_FORMATS: Record<PeriodUnit, Intl.DateTimeFormatOptions> = {
  hour: { dateStyle: 'medium', timeStyle: 'short' },
  day: { dateStyle: 'medium' },
  week: { dateStyle: 'medium' },
  month: { year: 'numeric', month: 'short' },
  year: { year: 'numeric' },
};

const LABELS = { display: 'flex', justifyContent: 'space-between', fontSize: 12, color: color.muted };

interface TrendChartProps {
  question: string;
  series: TrendSeries;
  unit: PeriodUnit;
}

export function TrendChart({ question, series: { answer, points }, unit }: TrendChartProps): ReactElement {
  const title = `${question}: ${answer === null ? 'mean' : `share of “${answer}”`}`;
  const format = answer === null ? formatAmount : formatPercent;
  const formatPeriod = (start: string): string =>
    new Date(start).toLocaleString('en', { ...PERIOD_FORMATS[unit], timeZone: 'UTC' });
  const [low, high] = answer === null ? findMeanRange(points) : [0, 1];
  const ends = points.filter((_, at) => at === 0 || at === points.length - 1);
  const [from = 0, to = from] = ends.map(({ start }) => Date.parse(start));
  // Positions across are percentages, so the chart takes any width without stretching its dots.
  const x = (start: string): string => `${to === from ? 50 : 2 + (96 * (Date.parse(start) - from)) / (to - from)}%`;
  const y = (value: number): number => HEIGHT * Math.min(1, Math.max(0, (high - value) / (high - low)));
  const spoken = ends.map(({ start, value }) => `${format(value)} (${formatPeriod(start)})`).join(' to ');
  return (
    <>
      <Typography variant="h3" dir="auto" sx={{ overflowWrap: 'anywhere' }}>
        {title}
      </Typography>
      <Box
        role="img"
        aria-label={`${title}, ${spoken}`}
        sx={{ display: 'grid', gridTemplateColumns: 'auto minmax(0, 1fr)', gap: 1, mt: 2, mb: 1 }}
      >
        <Box sx={{ ...LABELS, flexDirection: 'column', textAlign: 'right', lineHeight: 1, my: '-6px' }}>
          {[high, (low + high) / 2, low].map((value) => (
            <span key={value}>{format(value)}</span>
          ))}
        </Box>
        <svg width="100%" height={HEIGHT} style={{ overflow: 'visible' }}>
          {[0, HEIGHT / 2, HEIGHT].map((level) => (
            <line key={level} x1={0} x2="100%" y1={level} y2={level} stroke={color.line} />
          ))}
          {points.map(({ start, value, interval, items }, at) => {
            const next = points[at + 1];
            return (
              <g key={start} stroke={color.accent}>
                <title>{`${formatPeriod(start)}: ${format(value)}, ${pluralize(items, 'item')}`}</title>
                {interval && (
                  <line
                    x1={x(start)}
                    x2={x(start)}
                    y1={y(interval[0])}
                    y2={y(interval[1])}
                    stroke={color.accentHalf}
                    strokeWidth={3}
                  />
                )}
                {next && <line x1={x(start)} x2={x(next.start)} y1={y(value)} y2={y(next.value)} strokeWidth={1.5} />}
                <circle cx={x(start)} cy={y(value)} r={2.5} fill={color.accent} />
              </g>
            );
          })}
        </svg>
        <Box sx={{ ...LABELS, gridColumn: 2, gap: 2, justifyContent: ends.length > 1 ? 'space-between' : 'center' }}>
          {ends.map(({ start }) => (
            <span key={start}>{formatPeriod(start)}</span>
          ))}
        </Box>
      </Box>
      <Fold wide title="Figures">
        <FigureTable
          label={title}
          columns={['From', answer === null ? 'Mean' : 'Share', '95% interval', 'Items']}
          rows={points.map(({ start, value, interval, items }) => [
            formatPeriod(start),
            format(value),
            formatInterval(interval, format) ?? 'None',
            formatCount(items),
          ])}
        />
      </Fold>
    </>
  );
}

/** A period of very few items has a huge interval, which is cut off so that it does not flatten the chart. */
function findMeanRange(points: TrendSeries['points']): [number, number] {
  const values = points.flatMap(({ value, interval, items }) => [value, ...((items >= 5 && interval) || [])]);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (least === most) return [least - 1, most + 1];
  const step = 10 ** Math.floor(Math.log10(most - least));
  return [Math.floor(least / step) * step, Math.ceil(most / step) * step];
}
