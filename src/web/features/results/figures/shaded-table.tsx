import { Box } from '@mui/material';
import type { ReactElement } from 'react';
import { color } from '../../../ui/colors.ts';
import { ItemsLink } from '../items/items-link.tsx';
import type { OpenedItems } from '../result-view.ts';

export interface ShadedCell extends OpenedItems {
  text: string;
  /** A detail to show under the text, such as its interval. */
  note?: string;
  /** The cell's share of its row. A cell whose share is 0 has no items to open. */
  share: number;
  /** A screen reader reads this after the title. */
  spoken: string;
  /** The colour to shade with, in place of the accent colour. */
  tint?: string;
}

interface ShadedTableProps {
  label: string;
  /** What the rows are. */
  corner: string;
  columns: string[];
  /** Cells of plain text may follow the shaded ones. */
  rows: { name: string; cells: (ShadedCell | string)[] }[];
}

const TABLE = {
  width: '100%',
  borderSpacing: 3,
  fontSize: 13.5,
  fontVariantNumeric: 'tabular-nums',
  '& th': { maxWidth: 240, overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  '& thead th': { maxWidth: 120, px: 0.5, color: color.muted, fontSize: 12.5, fontWeight: 600 },
  '& th:first-of-type': { maxWidth: 240, pl: 0, pr: 1.5, textAlign: 'start' },
  '& tbody th': { fontWeight: 400 },
  '& td': { p: 0, minWidth: 44, textAlign: 'center', whiteSpace: 'nowrap' },
};

const CELL = {
  width: '100%',
  flexDirection: 'column',
  py: 0.75,
  borderRadius: '5px',
  '&:hover': { boxShadow: `inset 0 0 0 1px ${color.accent}` },
  '&:disabled': { color: color.muted },
};

export function ShadedTable({ label, corner, columns, rows }: ShadedTableProps): ReactElement {
  return (
    <Box sx={{ overflowX: 'auto' }}>
      <Box component="table" aria-label={label} sx={TABLE}>
        <thead>
          <tr>
            {[corner, ...columns].map((name, at) => (
              <th
                key={at}
                scope="col"
                title={name}
                dir="auto"
                style={{ width: at === 0 ? 1 : `${100 / columns.length}%` }}
              >
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, cells }, row) => (
            <tr key={row}>
              <th scope="row" title={name} dir="auto">
                {name}
              </th>
              {cells.map((cell, at) => (
                <td key={at}>{typeof cell === 'string' ? cell : <Shaded {...cell} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Box>
    </Box>
  );
}

function Shaded({ text, note, share, spoken, tint = color.accent, ...opened }: ShadedCell): ReactElement {
  // Even the strongest shade is faint enough for the text to stay legible.
  const background = share > 0 ? `color-mix(in srgb, ${tint} ${5 + share * 35}%, transparent)` : undefined;
  return (
    <ItemsLink
      {...opened}
      aria-label={`${opened.title}: ${spoken}`}
      disabled={share === 0}
      sx={CELL}
      style={{ background }}
    >
      {text}
      {note && <small style={{ padding: '0 4px' }}>{note}</small>}
    </ItemsLink>
  );
}
