import { Alert, Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { pageOf, useProjectId, useQueueId } from '../../ui/project.ts';
import { counted } from '../../ui/wording.ts';

export function IncompleteAlert({ completions }: { completions: number }): ReactElement {
  const items = `${pageOf(useProjectId(), 'queues', useQueueId())}?incomplete=true`;
  const review = (
    <Button component={Link} to={items} size="small">
      Review
    </Button>
  );
  return (
    <Alert severity="warning" action={review}>
      {counted(completions, 'completion lacks', 'completions lack')} a required answer, so these figures rest on fewer
      answers than the progress shows.
    </Alert>
  );
}
