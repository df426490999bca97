import { Paper, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { Queue, QueueStats } from '../../../domain/queues/queue.ts';
import { useActivity } from '../../api/generated/activity.ts';
import { useQueueStats } from '../../api/generated/queues.ts';
import { color } from '../../ui/colors.ts';
import { frequentPolling } from '../../ui/loading/polling.ts';
import { useIsManager } from '../../ui/session.ts';
import { pluralize, formatDuration, formatCount } from '../../ui/format.ts';
import { ClaimHolders } from './claim-holders.tsx';
import { ProgressBar } from './progress-bar.tsx';

export function QueueProgress({ queue }: { queue: Queue }): ReactElement {
  const { project_id, id: queue_id } = queue;
  const manages = useIsManager();
  const counts = useQueueStats({ project_id, queue_ids: [queue_id] }, frequentPolling);
  const activity = useActivity({ project_id, queue_id }, { ...frequentPolling, enabled: manages });
  const stats = counts.data?.stats[0];
  const error = counts.error ?? activity.error;
  const secondsLeft = activity.data?.answers_wanted ? activity.data.seconds_left : null;
  const facts = [stats && pluralize(stats.total_items, 'item'), secondsLeft !== null && timeLeft(secondsLeft)];
  return (
    <Paper component="section" aria-label="Progress" variant="outlined" sx={{ px: 2.25, py: 1.75 }}>
      <ProgressBar stats={stats} />
      <Stack
        direction="row"
        sx={{
          mt: 1,
          minHeight: 18,
          columnGap: 2.75,
          flexWrap: 'wrap',
          alignItems: 'center',
          '& b': { color: color.text },
        }}
      >
        {stats &&
          tallies(stats).map(([label, items]) => (
            <Typography key={label} variant="caption" color="textSecondary">
              <b>{formatCount(items)}</b> {label}
            </Typography>
          ))}
        {activity.data && <ClaimHolders claims={activity.data.claims} />}
        <Typography variant="caption" color={error ? 'error' : 'textSecondary'} sx={{ ml: 'auto' }}>
          {error ? `Progress is not up to date. ${error.message}` : facts.filter(Boolean).join(' · ')}
        </Typography>
      </Stack>
    </Paper>
  );
}

function timeLeft(seconds: number): string {
  return `${seconds < 60 ? 'under a minute' : `about ${formatDuration(seconds * 1000)}`} left at the current pace`;
}

function tallies({
  total_items,
  done_items,
  started_items,
  skipped_items,
  follow_ups = 0,
}: QueueStats): [string, number][] {
  const all: [string, number][] = [
    ['done', done_items],
    ['started', started_items],
    ['open', total_items - done_items - started_items - skipped_items],
    ['skipped', skipped_items],
    [follow_ups === 1 ? 'follow-up waiting' : 'follow-ups waiting', follow_ups],
  ];
  return all.filter(([label, items]) => items > 0 || label === 'done' || label === 'open');
}
