import type { ReactElement } from 'react';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { useQueue, useQueueScorers } from '../../api/generated/queues.ts';
import { useDisputes } from '../../api/generated/rulings.ts';
import { combineQueries } from '../../api/loadable.ts';
import { TagsInUseProvider } from '../../saving/tags-in-use-provider.tsx';
import { useOutboxIsLoaded } from '../../saving/use-outbox.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { WorkPage } from '../../ui/workbench/frame.tsx';
import { AdjudicationWorkbench } from './adjudication-workbench.tsx';

export function AdjudicatePage(): ReactElement {
  const [params] = useUrlState();
  const only = params.get('scorer');
  return (
    <WorkPage>
      <DisputesLoader key={`${useQueueId()} ${only ?? ''}`} only={only} />
    </WorkPage>
  );
}

function DisputesLoader({ only }: { only: string | null }): ReactElement {
  const inQueue = { project_id: useProjectId(), queue_id: useQueueId() };
  const queue = useQueue(inQueue);
  const scorers = useQueueScorers(inQueue);
  // The disputes are read once when adjudicating starts, and never from an earlier visit's cache.
  const disputes = useDisputes({ ...inQueue, scorer: only ?? undefined }, { staleTime: Infinity, gcTime: 0 });
  const outboxIsLoaded = useOutboxIsLoaded();
  const all = combineQueries(
    [queue, scorers, disputes],
    outboxIsLoaded
      ? queue.data && scorers.data && disputes.data && { ...queue.data, ...scorers.data, ...disputes.data }
      : undefined,
  );
  return (
    <Loaded query={all}>
      {(known) => (
        <TagsInUseProvider queue={known.queue} scorers={known.scorers}>
          <AdjudicationWorkbench
            queue={known.queue}
            scorers={sheetScorers(known.scorers)}
            disputes={known.items}
            only={only}
          />
        </TagsInUseProvider>
      )}
    </Loaded>
  );
}
