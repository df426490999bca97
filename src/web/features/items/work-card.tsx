import { Paper, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { findUnaskedRefs } from '../../../domain/queues/conditions.ts';
import type { CheckedWork } from '../../../domain/queues/missing-answers.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { Age } from '../../ui/age.tsx';
import { Badge } from '../../ui/badges/badge.tsx';
import { ImportedBadge } from '../../ui/badges/imported-badge.tsx';
import { ReleaseClaimsButton } from '../../ui/buttons/release-claims-button.tsx';
import { formatClockTime, formatDuration } from '../../ui/format.ts';
import { AnswerList } from './answer-list.tsx';
import { ExtraBadge } from './extra-badge.tsx';
import { WorkBadges } from './work-badges.tsx';
import { isExtra } from './work.ts';

interface WorkCardProps {
  itemId: string;
  call: Call | null;
  work: CheckedWork;
  scorers: QueueScorer[];
  isGold: boolean;
}

/** One annotator's answers and note on an item. */
export function WorkCard({ itemId, call, work, scorers, isGold }: WorkCardProps): ReactElement {
  const completed = work.annotation_state === 'completed';
  // An answer may be under a scorer that the queue no longer has.
  const refs = new Set([...(completed ? scorers.map(({ ref }) => ref) : []), ...Object.keys(work.answers)]);
  return (
    <Paper variant="outlined" sx={{ p: 1.75, overflowWrap: 'anywhere' }}>
      <Stack direction="row" sx={{ gap: 1, alignItems: 'center', flexWrap: 'wrap' }}>
        <Typography variant="h3">{work.annotator.name}</Typography>
        <ImportedBadge annotator={work.annotator} />
        {!completed && <Badge>{work.annotation_state === 'skipped' ? 'Skipped' : 'Working on it'}</Badge>}
        {isExtra(work) && (isGold ? <Badge>Gold answer</Badge> : <ExtraBadge>Extra</ExtraBadge>)}
        <WorkBadges work={[work]} />
        <Typography variant="caption" color="textSecondary" sx={{ ml: 'auto' }}>
          <Age of={work.updated_at} />
          {work.duration_ms !== null && ` · took ${formatDuration(work.duration_ms)}`}
        </Typography>
      </Stack>
      <AnswerList
        call={call}
        scorers={scorers}
        refs={refs}
        answers={work.answers}
        note={work.note}
        unasked={findUnaskedRefs(scorers, work.answers)}
        missing={work.missing_scorer_refs}
        changed={work.changed_scorer_refs}
      />
      {work.claim_expires_at && (
        <Stack direction="row" sx={{ mt: 1, gap: 1, alignItems: 'center', justifyContent: 'space-between' }}>
          <Typography variant="body2" color="textSecondary">
            Held until {formatClockTime(work.claim_expires_at)}
          </Typography>
          <ReleaseClaimsButton annotator={work.annotator} itemIds={[itemId]} />
        </Stack>
      )}
    </Paper>
  );
}
