import {
  IconButton,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TablePagination,
  TableRow,
} from '@mui/material';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { valueAt } from '../../../domain/calls/paths.ts';
import { previewValue } from '../../../domain/calls/preview.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { useTableRowCount, useTableRows } from '../../api/generated/tables.ts';
import { color } from '../../ui/colors.ts';
import { lastPageNumber, parsePageNumber, pageParam } from '../../ui/grid/page-number.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { refLink } from '../../ui/navigation/ref-link.tsx';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { JsonTree } from '../../ui/viewer/values/json-tree.tsx';
import { Card } from '../../ui/viewer/layout/styles.ts';

const PAGE_ROWS = 25;
/** Further columns are shown only when a row is opened. */
const MOST_COLUMNS = 8;

const oneLine = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };

interface TableRowsProps {
  /** The field that holds the table. */
  name: string;
  table: { project_id: string; digest: string };
}

export function TableRows({ name, table }: TableRowsProps): ReactElement {
  const [params, change] = useUrlState();
  const pageKey = `${name}-page`;
  const count = useTableRowCount(table).data?.count;
  const page = Math.min(parsePageNumber(params, pageKey), lastPageNumber(count ?? Infinity, PAGE_ROWS));
  const read = useTableRows({ ...table, offset: page * PAGE_ROWS, limit: PAGE_ROWS }, { keepPrevious: true });
  return (
    <Card>
      <Loaded query={read}>
        {({ rows }) => {
          const keys = rows.flatMap(({ val }) => (isJsonObject(val) ? Object.keys(val) : []));
          const columns = [...new Set(keys)].slice(0, MOST_COLUMNS);
          return (
            <TableContainer>
              <Table aria-label={name} sx={{ tableLayout: 'fixed', minWidth: 100 + columns.length * 100 }}>
                <TableHead>
                  <TableRow>
                    <TableCell sx={{ width: 100 }}>{rows.length > 0 ? 'Row' : 'No rows'}</TableCell>
                    {columns.map((column) => (
                      <TableCell key={column} sx={oneLine}>
                        {column}
                      </TableCell>
                    ))}
                  </TableRow>
                </TableHead>
                <TableBody>
                  {rows.map(({ val, original_index: index }) => (
                    <Row key={index} number={index + 1} value={val} columns={columns} />
                  ))}
                </TableBody>
              </Table>
            </TableContainer>
          );
        }}
      </Loaded>
      {count !== undefined && (
        <TablePagination
          component="div"
          count={count}
          page={page}
          rowsPerPage={PAGE_ROWS}
          rowsPerPageOptions={[]}
          showFirstButton
          showLastButton
          onPageChange={(_, to) => change({ [pageKey]: pageParam(to) })}
        />
      )}
    </Card>
  );
}

function Row({ number, value, columns }: { number: number; value: Json; columns: string[] }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <TableRow hover onClick={() => setOpen(!open)} sx={{ cursor: 'pointer' }}>
        <TableCell sx={{ py: 0, pl: 0.5, color: color.muted, whiteSpace: 'nowrap' }}>
          <IconButton aria-label={`Row ${number} in full`} aria-expanded={open}>
            {open ? <ChevronDown size={14} /> : <ChevronRight size={14} />}
          </IconButton>
          {number}
        </TableCell>
        {columns.map((column) => {
          const cell = valueAt(value, [column]) ?? null;
          return (
            <TableCell key={column} sx={oneLine}>
              {refLink(cell) ?? <bdi>{previewValue(cell)}</bdi>}
            </TableCell>
          );
        })}
      </TableRow>
      {open && (
        <TableRow>
          <TableCell colSpan={columns.length + 1} sx={{ bgcolor: color.page }}>
            <JsonTree value={value} showLeaf={refLink} />
          </TableCell>
        </TableRow>
      )}
    </>
  );
}
