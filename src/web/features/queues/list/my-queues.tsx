import { Alert, Box, Button, Link as TextLink, Paper, Stack } from '@mui/material';
import type { ReactElement } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Queue, QueueStats } from '../../../../domain/queues/queue.ts';
import { useQueues } from '../../../api/generated/queues.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import { hairline } from '../../../ui/colors.ts';
import { pluralize } from '../../../ui/format.ts';
import { KeyHint } from '../../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../../ui/keys/use-page-key.ts';
import { frequentPolling } from '../../../ui/loading/polling.ts';
import { EmptyState, Loaded } from '../../../ui/loading/page-states.tsx';
import { Page } from '../../../ui/page.tsx';
import { projectPath, useProjectId } from '../../../ui/navigation/project-paths.ts';
import { ListedProgress } from '../progress-bar.tsx';
import { useListedStats } from './use-listed-stats.ts';

const KEYED_QUEUES = 9;

/** The queue list that annotators see. */
export function MyQueues(): ReactElement {
  const project_id = useProjectId();
  const query = useQueues({ project_id }, frequentPolling);
  const stats = useListedStats(query.data ?? []);
  return (
    <Page title="Your queues" maxWidth={940}>
      <Paper variant="outlined" sx={{ overflow: 'hidden' }}>
        <Loaded query={query}>
          {(queues) =>
            queues.length === 0 ? (
              <EmptyState title="No queue is waiting for you">
                When a manager gives you one, it appears here.
              </EmptyState>
            ) : (
              <Box component="ul" aria-label="Your queues" sx={{ m: 0, p: 0, '& > * + *': { borderTop: hairline } }}>
                {queues.map((queue, at) => (
                  <MyQueue
                    key={queue.id}
                    queue={queue}
                    stats={stats.getStats(queue)}
                    digit={at < KEYED_QUEUES ? String(at + 1) : undefined}
                  />
                ))}
              </Box>
            )
          }
        </Loaded>
      </Paper>
      {stats.failure && <Alert severity="error">{stats.failure}</Alert>}
    </Page>
  );
}

interface MyQueueProps {
  queue: Queue;
  stats: QueueStats | undefined;
  /** The key that opens the queue for annotating. */
  digit: string | undefined;
}

function MyQueue({ queue, stats, digit }: MyQueueProps): ReactElement {
  const navigate = useNavigate();
  const page = projectPath(queue.project_id, 'queues', queue.id);
  usePageKey(digit ?? '', () => void navigate(`${page}/annotate`));
  const isDone = stats !== undefined && stats.done_items === stats.total_items && !stats.my_follow_ups;
  return (
    <Stack component="li" direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: '8px 32px', p: 2 }}>
      <Box sx={{ flex: '1 1 240px', minWidth: 0, overflowWrap: 'anywhere' }}>
        <TextLink component={Link} to={page} color="textPrimary" sx={{ fontWeight: 600 }}>
          <bdi>{queue.name}</bdi>
        </TextLink>{' '}
        {stats?.my_follow_ups ? (
          <Badge tone="accent">{pluralize(stats.my_follow_ups, 'follow-up')} for you</Badge>
        ) : null}
      </Box>
      <Box sx={{ flex: { xs: '1 1 140px', sm: '0 0 220px' } }}>
        <ListedProgress stats={stats} />
      </Box>
      <Button
        component={Link}
        to={`${page}/annotate`}
        variant={isDone ? 'outlined' : 'contained'}
        aria-label={`Annotate ${queue.name}`}
        aria-keyshortcuts={digit}
        sx={{ minWidth: 120 }}
      >
        Annotate {digit && <KeyHint name={digit} />}
      </Button>
    </Stack>
  );
}
