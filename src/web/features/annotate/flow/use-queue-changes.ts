import { useEffect, useEffectEvent, useState } from 'react';
import { type Queue, type QueueScorer, sameScorers } from '../../../../domain/queues/queue.ts';
import type { Flow } from './flow.ts';

interface QueueChanges {
  /** Whether the questions have changed since the annotator was last told. */
  questionsChanged: boolean;
  acknowledge: () => void;
}

/** Reloads the queue when a claim's response shows that a manager has changed it. */
export function useQueueChanges(
  queue: Queue,
  scorers: QueueScorer[],
  { availability }: Flow,
  reload: () => unknown,
): QueueChanges {
  const refs = scorers.map(({ ref }) => ref);
  // The queue and its scorers are two requests, of which one may have failed.
  const isStale = useEffectEvent(
    () => availability?.queue_updated_at !== queue.updated_at || !sameScorers(refs, queue.scorer_refs),
  );
  const takeUp = useEffectEvent(reload);
  useEffect(() => {
    if (availability && isStale()) takeUp();
  }, [availability]);
  const [known, setKnown] = useState(refs);
  return { questionsChanged: !sameScorers(known, refs), acknowledge: () => setKnown(refs) };
}
