import { Alert, Button, Paper } from '@mui/material';
import type { ReactElement } from 'react';
import { Link, useOutletContext } from 'react-router';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { canBeJudged } from '../../../domain/results/judge-reading.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { useResults } from '../../api/generated/results.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { slowPolling } from '../../ui/loading/polling.ts';
import { projectPath } from '../../ui/navigation/project-paths.ts';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { AgreementPart } from './agreement/agreement-part.tsx';
import { AnnotatorsPart } from './annotators/annotators-part.tsx';
import { AnswersPart } from './answers/answers-part.tsx';
import { DisputesBar } from './disputes-bar.tsx';
import { IncompleteAlert } from './incomplete-alert.tsx';
import { ItemsDrawer } from './items/items-drawer.tsx';
import { JudgePart } from './judge/judge-part.tsx';
import { SwayPart } from './judge/sway-part.tsx';
import { RankingPart } from './ranking/ranking-part.tsx';
import { parseOpenedItems } from './result-view.ts';
import { TrendPart } from './trend/trend-part.tsx';

export function ResultsTab(): ReactElement {
  const queue = useOutletContext<Queue>();
  const [params, change] = useUrlState();
  const counting = params.get('count') === 'finals' ? 'finals' : 'answers';
  const split = params.get('split') ?? '';
  const query = useResults({ ...toQueueKey(queue), counting, split }, { ...slowPolling, keepPrevious: true });
  const opened = parseOpenedItems(params);

  if (split && !query.data && query.error?.isTransient === false) {
    return (
      <EmptyState
        role="alert"
        title="The answers cannot be split by this"
        actions={<Button onClick={() => change({ split: undefined })}>Remove the split</Button>}
      >
        {query.error.message}
      </EmptyState>
    );
  }
  return (
    <Loaded query={query}>
      {(results) => {
        if (results.annotators.length === 0) return <NoResults queue={queue} />;
        const scorers = sheetScorers(results.scorers.map(({ scorer }) => scorer));
        return (
          <>
            {query.error && <Alert severity="warning">These results are not up to date. {query.error.message}</Alert>}
            {results.incomplete.completions > 0 && <IncompleteAlert {...results.incomplete} />}
            {results.disputes.differing > 0 && <DisputesBar {...results.disputes} />}
            {scorers.length > 0 && (
              <>
                <AnswersPart results={results} counting={counting} split={split} stale={query.isPlaceholderData} />
                <TrendPart scorers={scorers} counting={counting} />
                <RankingPart scorers={scorers} counting={counting} />
                <AgreementPart queue={queue} scorers={results.scorers} />
                <JudgePart results={results} scorers={scorers.filter(({ question }) => canBeJudged(question))} />
                <SwayPart queue={queue} scorers={scorers} />
              </>
            )}
            <AnnotatorsPart annotators={results.annotators} />
            {opened && <ItemsDrawer {...opened} scorers={scorers} />}
          </>
        );
      }}
    </Loaded>
  );
}

function NoResults({ queue }: { queue: Queue }): ReactElement {
  const annotate = (
    <Button component={Link} to={projectPath(queue.project_id, 'queues', queue.id, 'annotate')}>
      Answer the first item
    </Button>
  );
  return (
    <Paper variant="outlined" sx={{ flex: 1, display: 'flex' }}>
      <EmptyState title="No answers yet" actions={annotate}>
        As people work, this tab shows what they say, how well they agree, and how a judge compares with them.
      </EmptyState>
    </Paper>
  );
}
