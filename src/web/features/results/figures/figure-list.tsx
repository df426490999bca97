import { Box } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { color } from '../../../ui/colors.ts';

export interface Figure {
  name: string;
  value: ReactNode;
  /** A detail to show with the figure, such as its interval. */
  note?: string | null;
}

export function FigureList({ figures }: { figures: Figure[] }): ReactElement {
  return (
    <Box
      component="dl"
      sx={{
        m: 0,
        display: 'grid',
        gap: 1.5,
        gridTemplateColumns: 'repeat(auto-fill, minmax(104px, 1fr))',
        '& dd': { m: 0 },
        '& dt, & small': { color: color.muted, fontSize: 12.5 },
      }}
    >
      {figures.map(({ name, value, note }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            {value} {note && <small style={{ display: 'block' }}>{note}</small>}
          </dd>
        </div>
      ))}
    </Box>
  );
}
