import { Alert, Box, Button, Table, TableBody, TableCell, TableHead, TableRow, TableSortLabel } from '@mui/material';
import type { ReactElement } from 'react';
import { type Queue, scorerName } from '../../../../domain/queues/queue.ts';
import { nameInRef } from '../../../../domain/refs.ts';
import { includesFolded } from '../../../../domain/fold-text.ts';
import { hairline } from '../../../ui/colors.ts';
import { EmptyState } from '../../../ui/loading/page-states.tsx';
import { asQueueScorer, useScorerVersions } from '../../../ui/scorers/use-scorers.ts';
import { SearchField } from '../../../ui/grid/search-field.tsx';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import { type ListedQueue, QueueRow, wideOnly } from './queue-row.tsx';
import { useListedStats } from './use-listed-stats.ts';

const shareDone = ({ stats }: ListedQueue): number => (stats?.total_items ? stats.done_items / stats.total_items : 0);

const ORDERS = {
  name: (a, b) => a.queue.name.localeCompare(b.queue.name, undefined, { numeric: true }),
  progress: (a, b) => shareDone(a) - shareDone(b),
  age: (a, b) => b.queue.created_at.localeCompare(a.queue.created_at),
} satisfies Record<string, (a: ListedQueue, b: ListedQueue) => number>;

export function QueueTable({ queues }: { queues: Queue[] }): ReactElement {
  const [params, change] = useUrlState();
  const stats = useListedStats(queues);
  const names = new Map(
    useScorerVersions().data?.instances.map((version) => [version.ref, scorerName(asQueueScorer(version))]),
  );
  const search = params.get('q') ?? '';
  const sort = (['name', 'progress'] as const).find((key) => key === params.get('sort')) ?? 'age';
  const descending = params.get('order') === 'desc';
  const rows = queues
    .map((queue) => ({
      queue,
      stats: stats.getStats(queue),
      scorers: queue.scorer_refs.map((ref) => names.get(ref) ?? nameInRef(ref)),
    }))
    .filter(({ queue, scorers }) => [queue.name, ...scorers].some((text) => includesFolded(text, search)))
    .sort((a, b) => ORDERS[sort](a, b) * (descending ? -1 : 1));
  const heading = (key: keyof typeof ORDERS, label: string, sx: object): ReactElement => {
    const direction = sort === key && descending ? 'desc' : 'asc';
    return (
      <TableCell sortDirection={sort === key && direction} sx={sx}>
        <TableSortLabel
          active={sort === key}
          direction={direction}
          onClick={() => change({ sort: key, order: sort === key && !descending ? 'desc' : undefined })}
        >
          {label}
        </TableSortLabel>
      </TableCell>
    );
  };
  return (
    <>
      <Box sx={{ p: 1.5, borderBottom: hairline }}>
        <SearchField label="Search queues" value={search} onChange={(q) => change({ q })} />
      </Box>
      {stats.failure && (
        <Alert severity="error" square>
          {stats.failure}
        </Alert>
      )}
      {rows.length === 0 ? (
        <EmptyState
          title="No queue matches"
          actions={<Button onClick={() => change({ q: undefined })}>Clear search</Button>}
        >
          The search looks at the names of queues and of their scorers.
        </EmptyState>
      ) : (
        <Table aria-label="Queues" sx={{ tableLayout: 'fixed', mb: '-1px' }}>
          <TableHead>
            <TableRow>
              {heading('name', 'Name', {})}
              {heading('progress', 'Progress', { width: { xs: 120, md: '22%' } })}
              <TableCell sx={wideOnly}>Scorers</TableCell>
              {heading('age', 'Created', { ...wideOnly, width: 140 })}
              <TableCell aria-label="Actions" sx={{ width: { xs: 52, md: 144 } }} />
            </TableRow>
          </TableHead>
          <TableBody>
            {rows.map((row) => (
              <QueueRow key={row.queue.id} {...row} />
            ))}
          </TableBody>
        </Table>
      )}
    </>
  );
}
