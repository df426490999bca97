import { type Dispatch, useEffect } from 'react';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../../domain/refusal.ts';
import { useReadHistory } from '../../../api/generated/annotate.ts';
import { useToast } from '../../../ui/toasts.tsx';
import type { Flow, FlowEvent } from './flow.ts';

/** Reads the annotator's earlier items when they go back further than the page remembers. */
export function useOlderItems(
  { project_id, id }: Queue,
  { finishedItems, stepsBack }: Flow,
  dispatch: Dispatch<FlowEvent>,
): void {
  const { mutateAsync: readHistory } = useReadHistory();
  const toast = useToast();
  const wanted = stepsBack > finishedItems.length;
  const oldest = finishedItems.at(-1)?.item.id;
  useEffect(() => {
    if (!wanted) return;
    let current = true;
    const stop = (message: string): void => {
      toast({ message });
      dispatch({ type: 'read-older', openItems: [] });
    };
    readHistory({ project_id, queue_id: id, before_item_id: oldest }).then(
      ({ entries }) => {
        if (current && entries.length > 0) dispatch({ type: 'read-older', openItems: entries });
        else if (current) stop('You have no earlier item in this queue.');
      },
      (error: unknown) => current && stop(`Your earlier items could not be read. ${getErrorMessage(error)}`),
    );
    return () => {
      current = false;
    };
  }, [wanted, oldest, project_id, id, readHistory, toast, dispatch]);
}
