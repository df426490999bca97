import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { LoadSampleButton } from '../../ui/buttons/load-sample-button.tsx';
import { Page } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/loading/page-states.tsx';
import { projectPath } from '../../ui/navigation/project-paths.ts';

export function NoCalls({ projectId }: { projectId: string }): ReactElement {
  const actions = (
    <>
      <Button variant="contained" component={Link} to={projectPath(projectId, 'import')}>
        Import a file
      </Button>
      <Button component={Link} to={projectPath(projectId, 'connect')}>
        Connect your code
      </Button>
      <LoadSampleButton />
    </>
  );
  return (
    <Page title="Calls">
      <EmptyState title="No calls yet" actions={actions}>
        A call is one logged run of a model, with its inputs and output. Bring yours in a file, or log them from your
        code.
      </EmptyState>
    </Page>
  );
}

export function NoMatches({ onClear }: { onClear: () => void }): ReactElement {
  return (
    <EmptyState title="No calls match" actions={<Button onClick={onClear}>Show all calls</Button>}>
      A call is listed only if it meets every filter. The search looks in its inputs, output, error and display name.
    </EmptyState>
  );
}
