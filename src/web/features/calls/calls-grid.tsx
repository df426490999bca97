import type { GridRowSelectionModel } from '@mui/x-data-grid';
import { type ReactElement, useMemo } from 'react';
import { limits } from '../../../domain/limits.ts';
import { ServerGrid } from '../../ui/grid/data-grid.tsx';
import { callColumns, type CallRow } from './call-columns.tsx';
import { type FilterField, getFilterField } from './filters/fields.ts';
import type { CallsView } from './use-calls-view.ts';
import type { PickedCalls } from './use-picked-calls.ts';

interface CallsGridProps {
  rows: CallRow[];
  total: number;
  page: number;
  loading: boolean;
  view: CallsView;
  fields: FilterField[];
  picked: PickedCalls;
}

/** `Enter` opens the focused row and `Space` ticks it. */
export function CallsGrid({ rows, total, page, loading, view, fields, picked }: CallsGridProps): ReactElement {
  const columns = useMemo(
    () => callColumns(view.columns.map((path) => getFilterField(fields, path))),
    [view.columns, fields],
  );
  const ticked = useMemo<GridRowSelectionModel>(
    () => ({ type: 'include', ids: new Set(picked.all ? rows.map(({ id }) => id) : picked.ids) }),
    [picked.all, picked.ids, rows],
  );
  const toggle = (id: string): void => {
    const ids = [...ticked.ids].map(String);
    picked.pick(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]);
  };
  return (
    <ServerGrid
      aria-label="Calls"
      columns={columns}
      rows={rows}
      rowCount={total}
      loading={loading}
      paginationModel={{ page, pageSize: limits.gridPageRows }}
      onPaginationModelChange={(model) => view.goToPage(model.page)}
      sortingOrder={['desc', 'asc']}
      sort={view.sortBy}
      onSortModelChange={([first]) => view.sortOn(first?.field, first?.sort ?? undefined)}
      checkboxSelection
      keepNonExistentRowsSelected
      disableRowSelectionExcludeModel
      rowSelectionModel={ticked}
      onRowSelectionModelChange={({ ids }) => picked.pick([...ids].map(String))}
      onRowClick={({ id }) => view.open(String(id))}
      onCellKeyDown={({ id }, event) => {
        // If a page shortcut has opened a dialog, the grid must not take the focus back from it.
        if (event.defaultPrevented) event.defaultMuiPrevented = true;
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        event.defaultMuiPrevented = true;
        if (event.key === 'Enter') view.open(String(id));
        else toggle(String(id));
      }}
    />
  );
}
