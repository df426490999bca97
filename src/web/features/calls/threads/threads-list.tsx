import { Paper } from '@mui/material';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { SortBy } from '../../../../domain/common-schemas.ts';
import { limits } from '../../../../domain/limits.ts';
import { THREAD_SORT_FIELDS } from '../../../../domain/threads/thread.ts';
import { useCallGrid } from '../../../api/generated/call-grid.ts';
import { useThreads } from '../../../api/generated/threads.ts';
import { ServerGrid } from '../../../ui/grid/data-grid.tsx';
import { pageParam, parsePageNumber } from '../../../ui/grid/page-number.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import { Page } from '../../../ui/page.tsx';
import type { Condition } from '../filters/condition.ts';
import { ListSwitch } from './list-switch.tsx';
import { threadColumns, type ThreadRow } from './thread-columns.tsx';

const PAGE_SIZE = limits.gridPageRows;

/** Lists a project's threads. Opening one lists its calls. */
export function ThreadsList({ projectId }: { projectId: string }): ReactElement {
  const [params, change] = useUrlState();
  const navigate = useNavigate();
  const page = parsePageNumber(params);
  const field = THREAD_SORT_FIELDS.find((name) => name === params.get('sort')) ?? 'last_updated';
  const sort: SortBy = [{ field, direction: params.get('order') === 'asc' ? 'asc' : 'desc' }];
  // The route gives no total, so one thread more is asked for, to tell whether there is a next page.
  const query = useThreads(
    { project_id: projectId, sort_by: sort, offset: page * PAGE_SIZE, limit: PAGE_SIZE + 1 },
    { keepPrevious: true },
  );
  const threads = query.data?.slice(0, PAGE_SIZE) ?? [];
  const getInput = usePreviews(
    projectId,
    'inputs',
    threads.map((thread) => thread.first_turn_id),
  );
  const getOutput = usePreviews(
    projectId,
    'output',
    threads.map((thread) => thread.last_turn_id),
  );
  const rows = threads.map((thread): ThreadRow => ({
    ...thread,
    id: thread.thread_id,
    firstInput: getInput(thread.first_turn_id),
    lastOutput: getOutput(thread.last_turn_id),
  }));
  const open = (id: string): void => {
    const where = JSON.stringify(['thread_id', 'is', id] satisfies Condition);
    void navigate({ search: new URLSearchParams({ where, sort: 'started_at', order: 'asc' }).toString() });
  };
  return (
    <Page title="Threads" subtitle="Open a thread to see its calls" actions={<ListSwitch to="calls" />}>
      <Paper
        variant="outlined"
        sx={{
          flex: 1,
          display: 'flex',
          flexDirection: 'column',
          overflow: 'hidden',
          '& .MuiDataGrid-root': { borderTop: 0 },
        }}
      >
        <Loaded query={query}>
          {({ length }) => (
            <ServerGrid
              aria-label="Threads"
              columns={threadColumns}
              rows={rows}
              rowCount={page * PAGE_SIZE + length}
              localeText={{
                noRowsLabel: 'No threads',
                paginationDisplayedRows: ({ from, to }) => `${from}–${to}`,
              }}
              loading={query.isPlaceholderData}
              paginationModel={{ page, pageSize: PAGE_SIZE }}
              onPaginationModelChange={(model) => change({ page: pageParam(model.page) })}
              sortingOrder={['desc', 'asc']}
              sort={sort}
              onSortModelChange={([first]) =>
                change({ sort: first?.field, order: first?.sort ?? undefined, page: undefined })
              }
              onRowClick={({ id }) => open(String(id))}
              onCellKeyDown={({ id }, { key }) => key === 'Enter' && open(String(id))}
            />
          )}
        </Loaded>
      </Paper>
    </Page>
  );
}

function usePreviews(projectId: string, path: string, call_ids: string[]): (id: string) => string | undefined {
  const request = { project_id: projectId, filter: { call_ids }, paths: [path] };
  const { data } = useCallGrid(request, { enabled: call_ids.length > 0 });
  return (id) => data?.rows.find((row) => row.id === id)?.previews[path];
}
