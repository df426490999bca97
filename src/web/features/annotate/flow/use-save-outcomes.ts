import { type Dispatch, useEffect, useEffectEvent } from 'react';
import { isWaiting, type SubmissionEntry, unsavedSubmissions } from '../../../saving/entry.ts';
import type { Outbox } from '../../../saving/outbox.ts';
import type { Flow, FlowEvent } from './flow.ts';

/**
 * Asks the server again when the page's own count may be wrong. The page counts what it submits itself, but not what
 * was in the outbox before it opened, and it assumes that each submission is simply saved.
 */
export function useSaveOutcomes(queueId: string, outbox: Outbox, flow: Flow, dispatch: Dispatch<FlowEvent>): void {
  const hasNoClaims = useEffectEvent(() => flow.claimedItems.length === 0);
  const isCounted = useEffectEvent(({ id }: SubmissionEntry) =>
    flow.finishedItems.some(({ work }) => work?.submission_id === id),
  );
  useEffect(() => {
    const askAgain = (): void => dispatch({ type: 'needed', need: 'more' });
    let before = unsavedSubmissions(outbox.state.entries, queueId);
    let inDoubt = false;
    const stopWatching = outbox.subscribe(() => {
      const { entries } = outbox.state;
      const now = unsavedSubmissions(entries, queueId);
      const states = new Map(entries.map(({ id, status }) => [id, status.state]));
      const settled = before.filter(({ id, status }) => states.get(id) !== status.state);
      before = now;
      if (settled.length === 0) return;
      inDoubt ||= settled.some((entry) => states.has(entry.id) || !isWaiting(entry) || !isCounted(entry));
      const hasDrained = !now.some(isWaiting);
      // What is left in the queue is known only once the server has every submission.
      if (hasNoClaims() || (inDoubt && hasDrained)) askAgain();
      if (hasDrained) inDoubt = false;
    });
    const stopHearing = outbox.onDiscard(({ kind, request }) => {
      if (kind === 'submission' && request.queue_id === queueId)
        dispatch({ type: 'discarded', itemId: request.item_id });
    });
    return () => {
      stopWatching();
      stopHearing();
    };
  }, [outbox, queueId, dispatch]);
}
