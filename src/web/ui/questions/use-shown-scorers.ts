import { useMemo } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { findCandidates } from '../../../domain/calls/candidates.ts';
import { getShownOrder, type ShownOrder, type Shuffle } from '../../../domain/comparing/shown-order.ts';
import { toShownScorer } from '../../../domain/comparing/shown-scorers.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { shownRefs, withRefsResolved } from '../../../domain/reading/resolved-refs.ts';
import { useResolvedRefs } from '../../api/use-resolved-refs.ts';

/** Returns the scorers as they are asked of the candidates that the viewer shows, and the order of those. */
export function useShownScorers<S extends QueueScorer>(
  scorers: S[],
  call: Call | null | undefined,
  fields: string[] | undefined,
  shuffle?: Shuffle,
): { scorers: S[]; order: ShownOrder } {
  // The viewer finds candidates behind refs too, and the form must agree with it.
  const refs = useMemo(() => (call ? shownRefs(call, fields ?? []) : []), [call, fields]);
  const { data: readings } = useResolvedRefs(call?.id ?? '', refs);
  const count = useMemo(
    () => (call ? findCandidates(readings ? withRefsResolved(call, readings) : call, fields ?? []).length : 0),
    [call, readings, fields],
  );
  const letters = getShownOrder(count, shuffle).join('');
  return useMemo(() => {
    const order = Array.from(letters);
    return { scorers: scorers.map((scorer) => toShownScorer(scorer, order)), order };
  }, [scorers, letters]);
}
