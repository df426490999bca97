import { Box, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { QueueStats } from '../../../domain/queues/queue.ts';
import { color } from '../../ui/colors.ts';
import { formatCount, pluralize } from '../../ui/format.ts';

export function ProgressBar({ stats }: { stats: QueueStats | undefined }): ReactElement {
  const { total_items: total = 0, done_items: done = 0, started_items: started = 0 } = stats ?? {};
  const share = (items: number): string => `${(100 * items) / Math.max(total, 1)}%`;
  return (
    <Box
      role="progressbar"
      aria-label="Items done"
      aria-valuenow={done}
      aria-valuemax={Math.max(total, 1)}
      sx={{ display: 'flex', height: 8, borderRadius: '3px', overflow: 'hidden', bgcolor: color.line }}
    >
      <div style={{ width: share(done), background: color.accent }} />
      <div style={{ width: share(started), background: color.accentHalf }} />
    </Box>
  );
}

/** Shows the counts above the progress bar, for a list of queues. */
export function ListedProgress({ stats }: { stats: QueueStats | undefined }): ReactElement {
  return (
    <>
      <Typography variant="caption" component="p" color="textSecondary" sx={{ mb: 0.5, minHeight: 18 }}>
        {stats &&
          (stats.total_items === 0
            ? 'No items yet'
            : `${formatCount(stats.done_items)} of ${formatCount(stats.total_items)} done`)}
        {stats?.follow_ups ? ` · ${pluralize(stats.follow_ups, 'follow-up')}` : ''}
      </Typography>
      <ProgressBar stats={stats} />
    </>
  );
}
