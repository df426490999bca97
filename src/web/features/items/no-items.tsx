import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { EmptyState } from '../../ui/loading/page-states.tsx';
import { projectPath, useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';

export function NoItems({ filtered }: { filtered: boolean }): ReactElement {
  const callsPage = `${projectPath(useProjectId(), 'calls')}?queue=${useQueueId()}`;
  if (filtered) return <EmptyState title="No item matches">Loosen or clear the filters to see more.</EmptyState>;
  return (
    <EmptyState
      title="This queue has no items yet"
      actions={
        <Button component={Link} to={callsPage} variant="contained">
          Choose calls
        </Button>
      }
    >
      Choose the calls to label, and which of their fields annotators see.
    </EmptyState>
  );
}
