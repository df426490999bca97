import { Button, Paper } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { Link, useSearchParams } from 'react-router';
import { limits } from '../../../domain/limits.ts';
import { useCallGrid } from '../../api/generated/call-grid.ts';
import { useCallCount } from '../../api/generated/calls.ts';
import { useQueue } from '../../api/generated/queues.ts';
import { useHasThreads } from '../../api/use-has-threads.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { Page } from '../../ui/page.tsx';
import { ErrorState, LoadingState } from '../../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { pluralize, formatCount } from '../../ui/format.ts';
import { AddToQueueDialog } from './add-to-queue/add-to-queue-dialog.tsx';
import { CallDrawer } from './call-drawer.tsx';
import { CallsGrid } from './calls-grid.tsx';
import { CallsToolbar } from './calls-toolbar.tsx';
import { DeleteDialog } from './delete/delete-dialog.tsx';
import { ExportCalls } from './export/export-calls.tsx';
import { isFiltered, noFilters } from './filters/filters.ts';
import { useFilterFields } from './filters/use-filter-fields.ts';
import { NoCalls, NoMatches } from './no-calls.tsx';
import { SelectionBar } from './selection-bar.tsx';
import { ListSwitch } from './threads/list-switch.tsx';
import { ThreadsList } from './threads/threads-list.tsx';
import { useCallsView } from './use-calls-view.ts';
import { type CallBatch, usePickedCalls } from './use-picked-calls.ts';

export function CallsPage(): ReactElement {
  const projectId = useProjectId();
  const [params] = useSearchParams();
  if (params.get('list') === 'threads') return <ThreadsList projectId={projectId} />;
  // The key stops a selection from carrying over to another project.
  return <ProjectCalls key={projectId} projectId={projectId} />;
}

function ProjectCalls({ projectId }: { projectId: string }): ReactElement {
  const view = useCallsView();
  const fields = useFilterFields(view.filters);
  const hasThreads = useHasThreads(projectId);
  const request = { project_id: projectId, ...view.matching };
  const count = useCallCount(request, { keepPrevious: true });
  const counting = !count.isSuccess || count.isPlaceholderData;
  const total = count.data?.count ?? 0;
  // An old address may name a page past the last.
  const page = counting ? view.page : Math.min(view.page, Math.max(Math.ceil(total / limits.gridPageRows) - 1, 0));
  const grid = useCallGrid(
    {
      ...request,
      paths: ['inputs', 'output', ...view.columns],
      sort_by: view.sortBy,
      offset: page * limits.gridPageRows,
    },
    { keepPrevious: true },
  );
  const target = useQueue({ project_id: projectId, queue_id: view.queueId ?? '' }, { enabled: !!view.queueId }).data;
  const picked = usePickedCalls(view.matching, total);
  const [adding, setAdding] = useState<CallBatch>();
  const canAdd = picked.batch.count > 0 && !counting;
  const canSample = total > 0 && !counting;
  const addSample = (): void => setAdding({ matching: view.matching, count: total, sampled: true });
  usePageKey('A', () => canAdd && setAdding(picked.batch));
  usePageKey('S', () => canSample && addSample());

  const [deleting, setDeleting] = useState<CallBatch>();
  const hasPicked = picked.all || picked.ids.length > 0;
  usePageKey('D', () => hasPicked && canAdd && setDeleting(picked.batch));
  // The dialog stays mounted when the last call is deleted, so that its report stays open.
  const withDeleteDialog = (body: ReactElement): ReactElement => (
    <>
      {body}
      {deleting && (
        <DeleteDialog batch={deleting} onRemoved={() => picked.pick([])} onClose={() => setDeleting(undefined)} />
      )}
    </>
  );

  const filtered = isFiltered(view.filters);
  if (!counting && total === 0 && !filtered) return withDeleteDialog(<NoCalls projectId={projectId} />);

  const content = (): ReactElement => {
    const error = grid.error ?? count.error;
    if (error) return <ErrorState error={error} onRetry={() => Promise.all([grid.refetch(), count.refetch()])} />;
    if (!grid.data || !count.data) return <LoadingState />;
    if (total === 0) return <NoMatches onClear={() => view.filterBy(noFilters)} />;
    return (
      <CallsGrid
        rows={grid.data.rows}
        total={total}
        page={page}
        loading={grid.isPlaceholderData}
        view={view}
        fields={fields.list}
        picked={picked}
      />
    );
  };
  const size = count.data ? pluralize(total, filtered ? 'matching call' : 'call') : '\u00a0';
  const number = formatCount(picked.batch.count);
  const addLabel =
    'ids' in picked.batch
      ? `Add ${number} to queue`
      : filtered && total > 0
        ? `Add all ${number} matching`
        : 'Add all to queue';
  return withDeleteDialog(
    <Page
      title="Calls"
      subtitle={target ? `${size} · choose which to add to “${target.queue.name}”` : size}
      actions={
        <>
          {hasThreads && <ListSwitch to="threads" />}
          <Button component={Link} to={projectPath(projectId, 'connect')}>
            Connect
          </Button>
          <Button component={Link} to={projectPath(projectId, 'import')}>
            Import
          </Button>
          <ExportCalls matching={filtered ? view.matching : undefined} />
          <Button disabled={!canSample} onClick={addSample}>
            Add a random sample <KeyHint name="S" />
          </Button>
          <Button variant="contained" disabled={!canAdd} onClick={() => setAdding(picked.batch)}>
            {addLabel} <KeyHint name="A" />
          </Button>
        </>
      }
    >
      <Paper variant="outlined" sx={{ flex: 1, display: 'flex', flexDirection: 'column', overflow: 'hidden' }}>
        <CallsToolbar view={view} fields={fields} />
        {content()}
        {hasPicked && <SelectionBar picked={picked} total={total} onDelete={() => setDeleting(picked.batch)} />}
      </Paper>
      {view.openCallId && (
        <CallDrawer
          callId={view.openCallId}
          neighbours={grid.data?.rows.map(({ id }) => id) ?? []}
          onOpen={view.open}
        />
      )}
      {adding && (
        <AddToQueueDialog
          batch={adding}
          preferredQueueId={view.queueId}
          onAdded={() => !adding.sampled && picked.pick([])}
          onClose={() => setAdding(undefined)}
        />
      )}
    </Page>,
  );
}
