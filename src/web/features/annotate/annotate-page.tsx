import type { ReactElement } from 'react';
import { useQueue, useQueueScorers } from '../../api/generated/queues.ts';
import { TagsInUseProvider } from '../../saving/tags-in-use-provider.tsx';
import { useOutbox, useOutboxIsLoaded } from '../../saving/use-outbox.ts';
import { RetryingState } from '../../ui/loading/page-states.tsx';
import { useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { useUser } from '../../ui/session.ts';
import { WorkPage } from '../../ui/workbench/frame.tsx';
import { Workbench } from './workbench.tsx';

export function AnnotatePage(): ReactElement {
  const inQueue = { project_id: useProjectId(), queue_id: useQueueId() };
  const user = useUser();
  const queue = useQueue(inQueue);
  const scorers = useQueueScorers(inQueue);
  const outbox = useOutbox();
  // Nothing may be claimed before it is known which items wait in the outbox.
  const outboxIsRead = useOutboxIsLoaded();
  const reload = (): Promise<unknown> => Promise.all([queue.refetch(), scorers.refetch()]);
  const failed = [queue, scorers].filter(({ error }) => error);
  return (
    <WorkPage>
      {queue.data && scorers.data && outboxIsRead ? (
        <TagsInUseProvider queue={queue.data.queue} scorers={scorers.data.scorers}>
          <Workbench
            key={inQueue.queue_id}
            queue={queue.data.queue}
            scorers={scorers.data.scorers}
            userId={user.id}
            outbox={outbox}
            onQueueChanged={reload}
          />
        </TagsInUseProvider>
      ) : (
        <RetryingState
          error={failed[0]?.error ?? null}
          onRetry={() => Promise.all(failed.map(({ refetch }) => refetch()))}
        />
      )}
    </WorkPage>
  );
}
