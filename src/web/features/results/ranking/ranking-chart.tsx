import { Box, Button } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { RankedModel } from '../../../../domain/results/model-ranking.ts';
import { color, hairline } from '../../../ui/colors.ts';
import { formatInterval } from '../../../ui/format-figures.ts';
import { formatCount } from '../../../ui/format.ts';

const SHOWN_AT_FIRST = 12;
const AVERAGE = 1000;

const TABLE = {
  width: '100%',
  borderCollapse: 'collapse',
  fontSize: 13.5,
  fontVariantNumeric: 'tabular-nums',
  '& th, & td': { py: 0.5, px: { xs: 0.5, sm: 1 }, fontWeight: 400, textAlign: 'right', whiteSpace: 'nowrap' },
  '& thead th': { color: color.muted, fontSize: 12.5, borderBottom: hairline },
  '& tr > :first-child': { pl: 0, width: { xs: '38%', sm: '22%' }, textAlign: 'left', whiteSpace: 'normal' },
  '& tr > :nth-child(3)': { width: { xs: '35%', sm: '50%' } },
  '& tr > :nth-child(4)': { minWidth: 68, whiteSpace: { xs: 'normal', sm: 'nowrap' }, overflowWrap: 'normal' },
  '& tr > :nth-child(n + 5)': { display: { xs: 'none', sm: 'table-cell' } },
};

const formatRating = (rating: number): string => String(Math.round(rating));

/** The chart is a table, so that a screen reader gets the same figures. */
export function RankingChart({ label, models }: { label: string; models: RankedModel[] }): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? models : models.slice(0, SHOWN_AT_FIRST);
  const ends = [AVERAGE, ...shown.flatMap(({ rating, interval }) => [rating, ...(interval ?? [])])];
  const [low, high] = [Math.min(...ends) - 10, Math.max(...ends) + 10];
  const place = (rating: number): string => `${(100 * (rating - low)) / (high - low)}%`;
  return (
    <>
      <Box component="table" aria-label={label} sx={TABLE}>
        <thead>
          <tr>
            <th scope="col">Model</th>
            <th scope="col">Rating</th>
            <th scope="colgroup" colSpan={2} style={{ textAlign: 'right' }}>
              95% interval
            </th>
            <Box component="th" scope="col" sx={{ display: { xs: 'none', sm: 'table-cell' } }}>
              Won–tied–lost
            </Box>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ name, rating, interval, wins, ties, losses }) => (
            <tr key={name}>
              <th scope="row">
                <bdi>{name}</bdi>
              </th>
              <td>{formatRating(rating)}</td>
              <td>
                <svg aria-hidden width="100%" height={20} style={{ display: 'block', overflow: 'visible' }}>
                  <line x1={place(AVERAGE)} x2={place(AVERAGE)} y1={-4} y2={24} stroke={color.lineStrong} />
                  {interval && (
                    <line
                      x1={place(interval[0])}
                      x2={place(interval[1])}
                      y1={10}
                      y2={10}
                      stroke={color.accent}
                      strokeWidth={2}
                    />
                  )}
                  <circle
                    cx={place(rating)}
                    cy={10}
                    r={4}
                    fill={interval ? color.accent : color.surface}
                    stroke={color.accent}
                    strokeWidth={1.5}
                  />
                </svg>
              </td>
              <td style={{ color: color.muted }}>{formatInterval(interval, formatRating) ?? 'None'}</td>
              <td style={{ color: color.muted }}>{[wins, ties, losses].map(formatCount).join('–')}</td>
            </tr>
          ))}
        </tbody>
      </Box>
      {models.length > SHOWN_AT_FIRST && (
        <Button variant="text" size="small" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? `Show the best ${SHOWN_AT_FIRST}` : `Show all ${models.length} models`}
        </Button>
      )}
    </>
  );
}
