import { DataGrid, type DataGridProps, type GridValidRowModel } from '@mui/x-data-grid';
import { type ReactElement, useMemo } from 'react';
import type { SortBy } from '../../../domain/common-schemas.ts';
import { limits } from '../../../domain/limits.ts';
import { color, hairline } from '../colors.ts';

const look = {
  border: 0,
  borderTop: hairline,
  borderRadius: 0,
  fontSize: 13.5,
  '--DataGrid-rowBorderColor': color.line,
  '--DataGrid-t-color-background-base': color.surface,
  '--DataGrid-t-header-background-base': color.surface,
  '& .MuiDataGrid-columnHeaderTitle': { fontSize: 12.5, fontWeight: 600, color: color.muted },
  '& .MuiDataGrid-columnSeparator': { opacity: 0 },
  '& .MuiDataGrid-columnHeaders:hover .MuiDataGrid-columnSeparator': { opacity: 1 },
  '& .MuiDataGrid-row': { cursor: 'pointer' },
  '& .MuiDataGrid-cell, & .MuiDataGrid-columnHeader': {
    '&:focus:not(:focus-visible), &:focus-within:not(:focus)': { outline: 'none' },
  },
  '& .MuiDataGrid-footerContainer, & .MuiTablePagination-toolbar': { minHeight: 42 },
  '& .MuiTablePagination-root': { overflow: 'hidden' },
};

/** The Data Grid in Heddle's style, paged and sorted by the server. It fills the remaining space of a flex column. */
export function ServerGrid<Row extends GridValidRowModel>({
  sort,
  ...props
}: DataGridProps<Row> & { sort: SortBy }): ReactElement {
  // The sort model is memoised, because the grid treats a new object as a new sort and returns to its first page.
  const field = sort[0]?.field;
  const direction = sort[0]?.direction;
  const sortModel = useMemo(() => (field ? [{ field, sort: direction }] : []), [field, direction]);
  return (
    <div style={{ position: 'relative', flex: 1, minHeight: 360 }}>
      <div style={{ position: 'absolute', inset: 0 }}>
        <DataGrid
          paginationMode="server"
          sortingMode="server"
          sortModel={sortModel}
          pageSizeOptions={[limits.gridPageRows]}
          rowHeight={41}
          columnHeaderHeight={40}
          disableColumnMenu
          disableColumnFilter
          disableRowSelectionOnClick
          hideFooterSelectedRowCount
          sx={look}
          {...props}
        />
      </div>
    </div>
  );
}
