import { Stack, Typography } from '@mui/material';
import Box from '@mui/material/Box';
import { type ReactElement, useMemo, useState } from 'react';
import type { Person } from '../../../domain/common-schemas.ts';
import { limits } from '../../../domain/limits.ts';
import type { Queue, QueueScorer } from '../../../domain/queues/queue.ts';
import { useItemGrid } from '../../api/generated/item-grid.ts';
import { ServerGrid } from '../../ui/grid/data-grid.tsx';
import { pageParam, useClampPageNumber } from '../../ui/grid/page-number.ts';
import { ErrorState, LoadingState } from '../../ui/loading/page-states.tsx';
import { frequentPolling, slowPolling } from '../../ui/loading/polling.ts';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { BulkRulingButton } from './bulk-ruling-button.tsx';
import { GoldButton } from './gold-button.tsx';
import { IncompleteNotice } from './incomplete-notice.tsx';
import { ItemActions } from './item-actions.tsx';
import { countBadges, itemColumns, type ItemRow } from './item-columns.tsx';
import { ItemDrawer } from './item-drawer.tsx';
import { ItemFilters } from './item-filters.tsx';
import { isFiltered, parseItemView, toGridFilters } from './item-view.ts';
import { NoItems } from './no-items.tsx';

const pageSize = limits.gridPageRows;

interface ItemGridProps {
  queue: Queue;
  scorers: QueueScorer[];
  fields: string[];
  annotators: Person[];
}

export function ItemGrid({ queue, scorers, fields, annotators }: ItemGridProps): ReactElement {
  const [params, change] = useUrlState();
  const slots = queue.annotators_per_item;
  const view = parseItemView(
    params,
    scorers,
    itemColumns(slots, fields, scorers).map(({ field }) => field),
  );
  const isCostly =
    view.incomplete ||
    view.only === 'ruled' ||
    view.search !== '' ||
    view.sort.some(({ field }) => field.startsWith('field:'));
  const { data, error, refetch, isPlaceholderData } = useItemGrid(
    {
      project_id: queue.project_id,
      queue_id: queue.id,
      ...toGridFilters(view),
      sort_by: view.sort,
      offset: view.page * pageSize,
    },
    { ...(isCostly ? slowPolling : frequentPolling), keepPrevious: true },
  );
  const badges = countBadges(data?.rows ?? []);
  const columns = useMemo(() => itemColumns(slots, fields, scorers, badges), [slots, fields, scorers, badges]);
  useClampPageNumber(isPlaceholderData ? undefined : data?.total, pageSize);
  const [ticked, setTicked] = useState(new Set<string | number>());
  // Only rows on this page are acted on, whatever was ticked before a filter changed.
  const tickedRows = data?.rows.filter(({ id }) => ticked.has(id)) ?? [];
  const selected = tickedRows.map(({ id }) => id);
  const untick = (): void => setTicked(new Set());
  const openId = params.get('item');
  const open = (item: string | undefined): void => change({ item });

  if (data?.total === 0 && !isFiltered(view) && !isPlaceholderData) return <NoItems filtered={false} />;
  return (
    <>
      <IncompleteNotice queue={queue} isShowing={view.incomplete} />
      <Stack direction="row" sx={{ px: 1.5, py: 1.25, gap: 1, alignItems: 'center', flexWrap: 'wrap' }}>
        <ItemFilters view={view} scorers={scorers} annotators={annotators} />
        {error && data && (
          <Typography role="status" variant="caption" color="error">
            These rows are not up to date.
          </Typography>
        )}
        {selected.length === 0 && isFiltered(view) && data && data.total > 0 && !isPlaceholderData && (
          <Box sx={{ ml: 'auto' }}>
            <BulkRulingButton
              scorers={scorers}
              target={{ filter: toGridFilters(view) }}
              count={data.total}
              onDone={untick}
            />
          </Box>
        )}
        {selected.length > 0 && (
          <Stack direction="row" sx={{ ml: 'auto', gap: 1, alignItems: 'center', flexWrap: 'wrap' }}>
            <Typography color="textSecondary">{selected.length} selected</Typography>
            <BulkRulingButton
              scorers={scorers}
              target={{ item_ids: selected }}
              count={selected.length}
              onDone={untick}
            />
            <GoldButton rows={tickedRows} onDone={untick} />
            <ItemActions itemIds={selected} onDone={untick} />
          </Stack>
        )}
      </Stack>
      {error && !data && <ErrorState error={error} onRetry={refetch} />}
      {!error && !data && <LoadingState />}
      {data?.total === 0 && <NoItems filtered />}
      {data && data.total > 0 && (
        <ServerGrid<ItemRow>
          aria-label="Items"
          columns={columns}
          rows={data.rows}
          rowCount={data.total}
          loading={isPlaceholderData}
          slotProps={{ loadingOverlay: { variant: 'linear-progress' } }}
          paginationModel={{ page: view.page, pageSize }}
          onPaginationModelChange={({ page }) => change({ page: pageParam(page) })}
          sort={view.sort}
          onSortModelChange={([sort]) => change({ sort: sort?.field, order: sort?.sort ?? undefined, page: undefined })}
          checkboxSelection
          disableRowSelectionExcludeModel
          rowSelectionModel={{ type: 'include', ids: ticked }}
          onRowSelectionModelChange={({ ids }) => setTicked(ids)}
          onCellClick={(cell) => cell.field === '__check__' || open(String(cell.id))}
          onCellKeyDown={(cell, event) => event.key === 'Enter' && open(String(cell.id))}
        />
      )}
      {openId && <ItemDrawer itemId={openId} rows={data?.rows ?? []} scorers={scorers} onOpen={open} />}
    </>
  );
}
