import type { ReactElement } from 'react';
import { useQueue } from '../../api/generated/queues.ts';
import { useRubricHistory } from '../../api/generated/rubric.ts';
import { TagsInUseProvider } from '../../saving/tags-in-use-provider.tsx';
import { useOutbox, useOutboxIsLoaded } from '../../saving/use-outbox.ts';
import { RetryingState } from '../../ui/loading/page-states.tsx';
import { frequentPolling } from '../../ui/loading/polling.ts';
import { useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { useUser } from '../../ui/session.ts';
import { WorkPage } from '../../ui/workbench/frame.tsx';
import { Workbench } from './workbench.tsx';

export function AnnotatePage(): ReactElement {
  const inQueue = { project_id: useProjectId(), queue_id: useQueueId() };
  const user = useUser();
  // Claims are renewed only while someone works, so an idle page learns of a change by polling.
  const queue = useQueue(inQueue, frequentPolling);
  const history = useRubricHistory(inQueue);
  const rubric = history.data?.versions.at(-1);
  const outbox = useOutbox();
  // Nothing may be claimed before it is known which items wait in the outbox.
  const outboxIsRead = useOutboxIsLoaded();
  const reload = (): Promise<unknown> => Promise.all([queue.refetch(), history.refetch()]);
  const failed = [queue, history].filter(({ error }) => error);
  return (
    <WorkPage>
      {queue.data && history.data && rubric && outboxIsRead ? (
        <TagsInUseProvider queue={queue.data.queue} scorers={rubric.scorers}>
          <Workbench
            key={inQueue.queue_id}
            queue={queue.data.queue}
            rubric={rubric}
            history={history.data}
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
