import { Paper, Stack, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { type ItemRuling, rulingValuesByScorer } from '../../../domain/results/rulings.ts';
import { Age } from '../../ui/age.tsx';
import { color } from '../../ui/colors.ts';
import { AnswerList } from './answer-list.tsx';

interface RulingCardProps {
  call: Call | null;
  /** Oldest first. */
  rulings: ItemRuling[];
  scorers: QueueScorer[];
  children: ReactNode;
}

export function RulingCard({ call, rulings, scorers, children }: RulingCardProps): ReactElement | null {
  const last = rulings.at(-1);
  if (!last) return null;
  const values = rulingValuesByScorer(rulings);
  const refs = scorers.map(({ ref }) => ref).filter((ref) => ref in values);
  return (
    <Paper
      role="group"
      aria-label="Ruling"
      variant="outlined"
      sx={{ p: 1.75, overflowWrap: 'anywhere', borderColor: color.accent }}
    >
      <Stack direction="row" sx={{ gap: 1, alignItems: 'center', justifyContent: 'space-between', flexWrap: 'wrap' }}>
        <Typography variant="h3" color="primary">
          Ruling
        </Typography>
        <Typography variant="caption" color="textSecondary">
          {[...new Set(rulings.map(({ author }) => author))].join(', ')} · <Age of={last.ruled_at} />
        </Typography>
      </Stack>
      <AnswerList call={call} scorers={scorers} refs={refs} answers={values} />
      {children}
    </Paper>
  );
}
