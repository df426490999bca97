import { Paper, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { readSway } from '../../../../domain/contract/judges.ts';
import type { ResponseOf } from '../../../../domain/contract/route.ts';
import { type Queue, type QueueScorer, scorerName, toQueueKey } from '../../../../domain/queues/queue.ts';
import { useSway } from '../../../api/generated/judges.ts';
import { formatMatchShare } from '../../../ui/format-figures.ts';
import { pluralize } from '../../../ui/format.ts';
import { slowPolling } from '../../../ui/loading/polling.ts';
import { ResultsSection } from '../results-section.tsx';

type Sway = ResponseOf<typeof readSway>['questions'][number];

function describeSway({ seen, unseen }: Sway): string {
  const withSuggestion = `With its suggestion in view, people gave the judge’s answer on ${formatMatchShare(seen)} of ${pluralize(seen?.items ?? 0, 'item')}.`;
  if (!seen?.interval || !unseen?.interval) return `${withSuggestion} No item has been answered without it yet.`;
  const points = pluralize(Math.abs(Math.round((seen.share - unseen.share) * 100)), 'point');
  const isClear = seen.interval[0] > unseen.interval[1] || seen.interval[1] < unseen.interval[0];
  const finding = isClear
    ? `Suggestions moved people ${points} ${seen.share > unseen.share ? 'towards' : 'away from'} the judge.`
    : `The difference of ${points} may be chance.`;
  return `${finding} ${withSuggestion} Without it, they did on ${formatMatchShare(unseen)} of ${pluralize(unseen.items, 'item')}.`;
}

export function SwayPart({ queue, scorers }: { queue: Queue; scorers: QueueScorer[] }): ReactNode {
  const questions =
    useSway(toQueueKey(queue), { ...slowPolling, enabled: queue.had_suggestions }).data?.questions ?? [];
  if (questions.length === 0) return null;
  return (
    <ResultsSection title="Suggestions" lead="How far did a judge’s suggestions sway people?">
      <Paper variant="outlined" sx={{ px: 2.25, py: 1.75, display: 'grid', gap: 1 }}>
        {questions.map((sway) => (
          <Typography key={`${sway.scorer_ref} ${sway.judge_id}`}>
            <b>{scorers.filter(({ ref }) => ref === sway.scorer_ref).map(scorerName)}:</b> {describeSway(sway)}
          </Typography>
        ))}
      </Paper>
    </ResultsSection>
  );
}
