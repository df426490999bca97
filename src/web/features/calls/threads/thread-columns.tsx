import type { GridColDef } from '@mui/x-data-grid';
import type { Thread } from '../../../../domain/threads/thread.ts';
import { Age } from '../../../ui/age.tsx';
import { formatDuration } from '../../../ui/format.ts';

export interface ThreadRow extends Thread {
  id: string;
  firstInput: string | undefined;
  lastOutput: string | undefined;
}

export const threadColumns: GridColDef<ThreadRow>[] = [
  { field: 'thread_id', headerName: 'Thread', width: 170 },
  { field: 'firstInput', headerName: 'First input', flex: 1, minWidth: 200, sortable: false },
  { field: 'lastOutput', headerName: 'Last output', flex: 1, minWidth: 200, sortable: false },
  { field: 'turn_count', headerName: 'Turns', type: 'number', width: 90 },
  {
    field: 'p50_turn_duration_ms',
    headerName: 'Median turn',
    type: 'number',
    width: 130,
    valueFormatter: (milliseconds: number | null) => (milliseconds ? formatDuration(milliseconds) : ''),
  },
  { field: 'start_time', headerName: 'Started', width: 130, renderCell: ({ row }) => <Age of={row.start_time} /> },
  { field: 'last_updated', headerName: 'Updated', width: 130, renderCell: ({ row }) => <Age of={row.last_updated} /> },
];
