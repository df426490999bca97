import { Alert, Paper, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { scorerName } from '../../../../domain/queues/queue.ts';
import { canRankModels } from '../../../../domain/results/candidate-games.ts';
import type { Counting } from '../../../../domain/results/distribution.ts';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { useModelRanking } from '../../../api/generated/charts.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { slowPolling } from '../../../ui/loading/polling.ts';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { Fold } from '../figures/fold.tsx';
import { ResultsSection } from '../results-section.tsx';
import { describeLead, describeSource, listCaveats } from './describe-ranking.ts';
import { ModelSourceForm, useModelSource } from './model-source-form.tsx';
import { RankingChart } from './ranking-chart.tsx';

export function RankingPart({
  scorers,
  counting,
}: {
  scorers: SheetScorer[];
  counting: Counting;
}): ReactElement | null {
  const comparisons = scorers.filter(({ question }) => canRankModels(question));
  if (comparisons.length === 0) return null;
  return (
    <ResultsSection title="Models" lead="Whose answers do people prefer?">
      {comparisons.map((scorer) => (
        <RankingCard key={scorer.ref} scorer={scorer} counting={counting} />
      ))}
    </ResultsSection>
  );
}

function RankingCard({ scorer, counting }: { scorer: SheetScorer; counting: Counting }): ReactElement {
  const [chosen, choose] = useModelSource();
  const request = { project_id: useProjectId(), queue_id: useQueueId(), scorer_ref: scorer.ref, counting, ...chosen };
  const query = useModelRanking(request, { ...slowPolling, keepPrevious: true });
  const source = chosen ?? query.data?.source ?? {};
  const name = scorerName(scorer);
  return (
    <Paper role="group" aria-label={`Models by ${name}`} variant="outlined" sx={{ px: 2.25, py: 1.75 }}>
      <Stack aria-busy={query.isPlaceholderData} sx={{ gap: 1.25, overflowWrap: 'anywhere' }}>
        <Typography variant="h3" dir="auto">
          {name}
        </Typography>
        {query.error?.isTransient === false ? (
          <Alert severity="warning">{query.error.message}</Alert>
        ) : (
          <Loaded query={query}>
            {(ranking) => (
              <>
                {ranking.groups.length === 0 && (
                  <Typography color="textSecondary">
                    {ranking.left_out === 0
                      ? 'No answer compares the candidates yet.'
                      : 'To rank the models, say below where the calls name them.'}
                  </Typography>
                )}
                {ranking.groups.map(({ models }, at) => (
                  <div key={at}>
                    <Typography sx={{ mb: 1 }}>{describeLead(models)}</Typography>
                    <RankingChart label={`Ratings by ${name}${at > 0 ? `, group ${at + 1}` : ''}`} models={models} />
                  </div>
                ))}
                {ranking.source && (
                  <Typography variant="body2" color="textSecondary">
                    {[describeSource(ranking.source, ranking.items), ...listCaveats(ranking)].join(' ')}
                  </Typography>
                )}
              </>
            )}
          </Loaded>
        )}
        <Fold wide title="Where the models are named">
          <ModelSourceForm source={source} onChange={choose} />
        </Fold>
      </Stack>
    </Paper>
  );
}
