import { Alert, Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { projectPath, useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { pluralize } from '../../ui/format.ts';

export function IncompleteAlert({ completions }: { completions: number }): ReactElement {
  const items = `${projectPath(useProjectId(), 'queues', useQueueId())}?incomplete=true`;
  const review = (
    <Button component={Link} to={items} size="small">
      Review
    </Button>
  );
  return (
    <Alert severity="warning" action={review}>
      {pluralize(completions, 'completion lacks', 'completions lack')} a required answer, so these figures rest on fewer
      answers than the progress shows.
    </Alert>
  );
}
