import { Box, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { type ReactElement, type ReactNode, useCallback, useState } from 'react';

interface FigureTableProps {
  label: string;
  columns: string[];
  /** The first cell of each row is its heading. */
  rows: ReactNode[][];
}

export function FigureTable({ label, columns, rows }: FigureTableProps): ReactElement {
  const align = (at: number): 'left' | 'right' => (at === 0 ? 'left' : 'right');
  // A table that has to be scrolled sideways takes the focus, so that the arrow keys can scroll it.
  const [overflows, setOverflows] = useState(false);
  const measure = useCallback((box: HTMLElement) => {
    const observer = new ResizeObserver(() => setOverflows(box.scrollWidth > box.clientWidth));
    observer.observe(box);
    return () => observer.disconnect();
  }, []);
  return (
    <Box sx={{ overflowX: 'auto' }} tabIndex={overflows ? 0 : undefined} ref={measure}>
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
