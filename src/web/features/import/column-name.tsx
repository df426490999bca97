import { Box, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { previewValue } from '../../../domain/calls/preview.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { monoFont } from '../../ui/colors.ts';

/** Shows a column's name, with its value in one row as an example. */
export function ColumnName({ column, row }: { column: string; row: JsonObject | undefined }): ReactElement {
  return (
    <Box sx={{ flex: 1, minWidth: 0 }}>
      <Typography variant="body2" noWrap title={column} sx={{ fontFamily: monoFont }}>
        {column}
      </Typography>
      <Typography variant="caption" component="div" color="textSecondary" noWrap>
        <bdi>{row && Object.hasOwn(row, column) ? previewValue(row[column] ?? null) : ''}</bdi>
      </Typography>
    </Box>
  );
}
