import { Box, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

interface FigureTableProps {
  label: string;
  columns: string[];
  /** The first cell of each row is its heading. */
  rows: ReactNode[][];
}

export function FigureTable({ label, columns, rows }: FigureTableProps): ReactElement {
  const align = (at: number): 'left' | 'right' => (at === 0 ? 'left' : 'right');
  return (
    <Box sx={{ overflowX: 'auto' }}>
      <Table
        aria-label={label}
        sx={{
          fontVariantNumeric: 'tabular-nums',
          '& th, & td': { py: 0.875 },
          '& tbody tr:last-child > *': { border: 0 },
        }}
      >
        <TableHead>
          <TableRow>
            {columns.map((name, at) => (
              <TableCell key={name} align={align(at)}>
                {name}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((cells, row) => (
            <TableRow key={row}>
              {cells.map((cell, at) => (
                <TableCell
                  key={at}
                  align={align(at)}
                  {...(at === 0 && { component: 'th', scope: 'row', sx: { overflowWrap: 'anywhere', minWidth: 110 } })}
                >
                  {cell}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </Box>
  );
}
