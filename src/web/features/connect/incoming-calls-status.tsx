import { Alert, Button } from '@mui/material';
import { Radio } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { useCallCount } from '../../api/generated/calls.ts';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { pluralize } from '../../ui/format.ts';

const POLL_MS = 2000;

/** Polls the project, and reports when new calls arrive. */
export function IncomingCallsStatus(): ReactElement {
  const project_id = useProjectId();
  const { data, error, isFetchedAfterMount } = useCallCount({ project_id }, { refetchInterval: POLL_MS });
  const [atFirst, setAtFirst] = useState<number>();
  // A cached count from an earlier visit would make old calls look new.
  if (atFirst === undefined && data && !error && isFetchedAfterMount) setAtFirst(data.count);
  const count = data?.count ?? 0;
  const arrived = count - (atFirst ?? count);
  const waiting =
    count > 0 ? `Waiting for new calls. This project has ${pluralize(count, 'call')}.` : 'Waiting for the first call…';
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
            to={projectPath(project_id, 'calls')}
            size="small"
            variant={arrived > 0 ? 'contained' : 'outlined'}
          >
            See the calls
          </Button>
        )
      }
    >
      {error?.message ??
        (arrived > 0 ? `Connected: ${pluralize(arrived, 'call has', 'calls have')} arrived.` : waiting)}
    </Alert>
  );
}
