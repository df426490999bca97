import { Alert, Button } from '@mui/material';
import { Radio } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { useCallCount } from '../../api/generated/calls.ts';
import { pageOf, useProjectId } from '../../ui/project.ts';
import { counted } from '../../ui/wording.ts';

const POLL_MS = 2000;

/** Polls the project, and reports when new calls arrive. */
export function Arrivals(): ReactElement {
  const project_id = useProjectId();
  const { data, error, isFetchedAfterMount } = useCallCount({ project_id }, { refetchInterval: POLL_MS });
  const [atFirst, setAtFirst] = useState<number>();
  // A cached count from an earlier visit would make old calls look new.
  if (atFirst === undefined && data && !error && isFetchedAfterMount) setAtFirst(data.count);
  const count = data?.count ?? 0;
  const arrived = count - (atFirst ?? count);
  const waiting =
    count > 0 ? `Waiting for new calls. This project has ${counted(count, 'call')}.` : 'Waiting for the first call…';
  return (
    <Alert
      role="status"
      severity={error ? 'error' : arrived > 0 ? 'success' : 'info'}
      iconMapping={{ info: <Radio size={20} /> }}
      slotProps={{ action: { sx: { p: 0, m: 0, ml: 'auto' } } }}
      action={
        count > 0 && (
          <Button
            component={Link}
            to={pageOf(project_id, 'calls')}
            size="small"
            variant={arrived > 0 ? 'contained' : 'outlined'}
          >
            See the calls
          </Button>
        )
      }
    >
      {error?.message ?? (arrived > 0 ? `Connected: ${counted(arrived, 'call has', 'calls have')} arrived.` : waiting)}
    </Alert>
  );
}
