import { Box, IconButton, Stack, TablePagination, Typography } from '@mui/material';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { useResultItems } from '../../../api/generated/results.ts';
import { color, hairline } from '../../../ui/colors.ts';
import { lastPageNumber, parsePageNumber, pageParam, useClampPageNumber } from '../../../ui/grid/page-number.ts';
import { EmptyState, Loaded } from '../../../ui/loading/page-states.tsx';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { SideDrawer } from '../../../ui/dialogs/side-drawer.tsx';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import { formatCount } from '../../../ui/format.ts';
import { ItemLine } from './item-line.tsx';
import type { OpenedItems } from '../result-view.ts';

const PAGE_SIZE = 25;

export function ItemsDrawer({ title, selection, scorers }: OpenedItems & { scorers: SheetScorer[] }): ReactElement {
  const [params, change] = useUrlState();
  const page = parsePageNumber(params);
  const query = useResultItems(
    { project_id: useProjectId(), queue_id: useQueueId(), selection, limit: PAGE_SIZE, offset: page * PAGE_SIZE },
    { keepPrevious: true },
  );
  useClampPageNumber(query.isPlaceholderData ? undefined : query.data?.total, PAGE_SIZE);
  const total = query.data?.total ?? 0;
  const close = (): void => change({ items: undefined, page: undefined });
  return (
    <SideDrawer label={title} width={860} onClose={close}>
      <Stack
        direction="row"
        sx={{ alignItems: 'center', gap: 1, px: 2, minHeight: 54, flex: 'none', borderBottom: hairline }}
      >
        <Typography variant="h2" dir="auto" noWrap sx={{ mr: 'auto' }}>
          {title}
        </Typography>
        {total > 0 && (
          <TablePagination
            component="div"
            count={total}
            page={Math.min(page, lastPageNumber(total, PAGE_SIZE))}
            rowsPerPage={PAGE_SIZE}
            rowsPerPageOptions={[]}
            labelDisplayedRows={({ from, to }) => `${formatCount(from)}–${formatCount(to)} of ${formatCount(total)}`}
            onPageChange={(_, next) => change({ page: pageParam(next) })}
            sx={{ flex: 'none', color: color.muted }}
          />
        )}
        <IconButton aria-label="Close" onClick={close}>
          <X size={18} />
        </IconButton>
      </Stack>
      <Loaded query={query}>
        {({ rows }) =>
          rows.length === 0 ? (
            <EmptyState title="No items here">The answers may have changed since this was counted.</EmptyState>
          ) : (
            <Box
              key={rows[0]?.id}
              component="ul"
              aria-busy={query.isPlaceholderData}
              sx={{ m: 0, p: 0, listStyle: 'none', overflowY: 'auto' }}
            >
              {rows.map((row) => (
                <ItemLine key={row.id} row={row} scorers={scorers} />
              ))}
            </Box>
          )
        }
      </Loaded>
    </SideDrawer>
  );
}
