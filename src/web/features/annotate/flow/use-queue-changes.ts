import { type Dispatch, useEffect, useEffectEvent } from 'react';
import type { Queue } from '../../../../domain/queues/queue.ts';
import type { Flow, FlowEvent } from './flow.ts';
import type { QueueHistory } from './use-unseen-changes.ts';

/** Keeps the queue, its history and the claims in step, whichever of them first shows that a manager has changed something. */
export function useQueueChanges(
  queue: Queue,
  history: QueueHistory,
  { availability }: Flow,
  dispatch: Dispatch<FlowEvent>,
  reload: () => unknown,
): void {
  const catchUp = useEffectEvent(() => {
    if (!availability) return;
    const isBehind =
      Date.parse(availability.queue_updated_at) > Date.parse(queue.updated_at) ||
      history.versions.at(-1)?.version !== queue.rubric_version ||
      history.guidelines.at(-1)?.description !== queue.description;
    if (isBehind) reload();
  });
  useEffect(() => catchUp(), [availability, queue]);

  // A new rubric may bring follow-ups, also to someone who has reached the end.
  const hasNewRubric = availability !== undefined && availability.rubric_version < queue.rubric_version;
  useEffect(() => {
    if (hasNewRubric) dispatch({ type: 'needed', need: 'check' });
  }, [hasNewRubric, dispatch]);
}
