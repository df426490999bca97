import { Box, Typography } from '@mui/material';
import { Fragment, type ReactElement } from 'react';
import { Badge } from '../../ui/badges/badge.tsx';
import { color, monoFont } from '../../ui/colors.ts';
import type { ShownColumns } from './file-import.ts';

const LISTED_COLUMNS = 40;

/** Lists the columns that annotators see and, if `hidden` is given, those that they do not. */
export function MappingSummary({ mapping, hidden }: { mapping: ShownColumns; hidden?: string[] }): ReactElement {
  const parts = Object.entries({ Inputs: mapping.inputs, Output: mapping.output, ...(hidden && { Hidden: hidden }) });
  return (
    <Box component="dl" sx={{ m: 0, display: 'grid', gridTemplateColumns: 'auto minmax(0, 1fr)', gap: '6px 20px' }}>
      {parts.map(([label, columns]) => (
        <Fragment key={label}>
          <Typography component="dt" color="textSecondary">
            {label}
          </Typography>
          <Box
            component="dd"
            sx={{ m: 0, display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 0.75, color: color.muted }}
          >
            {columns.slice(0, LISTED_COLUMNS).map((column) => (
              <Badge
                key={column}
                tone={columns === hidden ? 'neutral' : 'accent'}
                style={{ fontFamily: monoFont, whiteSpace: 'normal', overflowWrap: 'anywhere' }}
              >
                {column}
              </Badge>
            ))}
            {columns.length > LISTED_COLUMNS && `and ${columns.length - LISTED_COLUMNS} more`}
            {columns.length === 0 && 'None'}
          </Box>
        </Fragment>
      ))}
    </Box>
  );
}
