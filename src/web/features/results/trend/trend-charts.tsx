import { Box, Paper, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { scorerName } from '../../../../domain/queues/queue.ts';
import type { Counting } from '../../../../domain/results/distribution.ts';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { useTrend } from '../../../api/generated/charts.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { slowPolling } from '../../../ui/loading/polling.ts';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { TrendChart } from './trend-chart.tsx';

const GRID = { display: 'grid', gap: 2, gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 380px), 1fr))' };

export function TrendCharts({ scorers, counting }: { scorers: SheetScorer[]; counting: Counting }): ReactElement {
  const query = useTrend({ project_id: useProjectId(), queue_id: useQueueId(), counting }, slowPolling);
  return (
    <Loaded query={query}>
      {({ unit, series }) => {
        if (!unit || series.length === 0) {
          return (
            <Typography color="textSecondary">
              {unit ? 'No answers can be counted yet.' : 'The calls that have answers span less than an hour so far.'}
            </Typography>
          );
        }
        return (
          <>
            <Typography variant="body2" color="textSecondary" sx={{ mb: 1.25 }}>
              Each dot stands for the calls that started in one {unit}, in UTC. The bar through it is its 95% interval.
            </Typography>
            <Box sx={GRID}>
              {scorers.flatMap((scorer) =>
                series
                  .filter(({ scorer_ref: ref }) => ref === scorer.ref)
                  .map((one, at) => (
                    <Paper key={`${scorer.ref} ${at}`} variant="outlined" sx={{ px: 2.25, py: 1.75 }}>
                      <TrendChart question={scorerName(scorer)} series={one} unit={unit} />
                    </Paper>
                  )),
              )}
            </Box>
          </>
        );
      }}
    </Loaded>
  );
}
