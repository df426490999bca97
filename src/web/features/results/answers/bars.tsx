import { Box } from '@mui/material';
import type { ReactElement } from 'react';
import type { Interval } from '../../../../domain/statistics/estimate.ts';
import { color } from '../../../ui/colors.ts';
import { formatInterval, formatPercent, formatWithInterval } from '../../../ui/format-figures.ts';
import { formatCount } from '../../../ui/format.ts';
import { ItemsLink } from '../items/items-link.tsx';
import type { OpenedItems } from '../result-view.ts';

interface Bar extends OpenedItems {
  name: string;
  count: number;
  interval: Interval;
}

const ROW = {
  display: 'grid',
  gridColumn: '1 / -1',
  gridTemplateColumns: 'subgrid',
  px: 1,
  py: 0.5,
  borderRadius: '6px',
  textAlign: 'end',
  '&:hover': { bgcolor: color.page },
  '&:disabled': { color: color.muted },
};

/** A kind of failure is often named in a phrase, so a name gets two lines. */
const NAME = {
  display: '-webkit-box',
  WebkitBoxOrient: 'vertical',
  WebkitLineClamp: 2,
  overflow: 'hidden',
  overflowWrap: 'anywhere',
  textAlign: 'left',
} as const;

export function Bars({ bars, total }: { bars: Bar[]; total: number }): ReactElement {
  const most = Math.max(1, ...bars.map(({ count }) => count));
  return (
    <Box
      sx={{
        display: 'grid',
        gridTemplateColumns: 'fit-content(40%) 1fr auto auto auto',
        columnGap: 1.5,
        mx: -1,
        fontSize: 13.5,
      }}
    >
      {bars.map(({ name, count, interval, ...opened }, at) => (
        <ItemsLink
          key={at}
          {...opened}
          aria-label={`${name}: ${formatCount(count)}, ${formatWithInterval(count / total, interval, formatPercent)}`}
          disabled={count === 0}
          sx={ROW}
        >
          <span dir="auto" title={name} style={NAME}>
            {name}
          </span>
          {/* A border, since a background is dropped in print and in forced colours. */}
          <span
            style={{
              width: `${(100 * count) / most}%`,
              minWidth: count && 2,
              borderTop: `12px solid ${color.accent}`,
              borderRadius: 3,
            }}
          />
          <span style={{ color: color.muted }}>{formatCount(count)}</span>
          <span>{formatPercent(count / total)}</span>
          <small style={{ color: color.muted }}>{formatInterval(interval, formatPercent)}</small>
        </ItemsLink>
      ))}
    </Box>
  );
}
