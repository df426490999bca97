import { Button, Paper } from '@mui/material';
import type { ReactElement } from 'react';
import { Link, useNavigate } from 'react-router';
import { useQueues } from '../../api/generated/queues.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { frequentPolling } from '../../ui/loading/polling.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { Page } from '../../ui/page.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { useIsManager } from '../../ui/session.ts';
import { MyQueues } from './list/my-queues.tsx';
import { NoQueues } from './list/no-queues.tsx';
import { QueueTable } from './list/queue-table.tsx';

export function QueuesPage(): ReactElement {
  return useIsManager() ? <AllQueues /> : <MyQueues />;
}

function AllQueues(): ReactElement {
  const project_id = useProjectId();
  const navigate = useNavigate();
  const query = useQueues({ project_id }, frequentPolling);
  const newQueue = projectPath(project_id, 'queues', 'new');
  usePageKey('N', () => void navigate(newQueue));
  return (
    <Page
      title="Queues"
      actions={
        <Button component={Link} to={newQueue} variant={query.data?.length ? 'contained' : 'outlined'}>
          New queue <KeyHint name="N" />
        </Button>
      }
    >
      <Paper variant="outlined" sx={{ overflow: 'hidden' }}>
        <Loaded query={query}>
          {(queues) => (queues.length === 0 ? <NoQueues /> : <QueueTable queues={queues} />)}
        </Loaded>
      </Paper>
    </Page>
  );
}
