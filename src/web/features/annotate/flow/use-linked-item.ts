import { toQueueKey, type Queue } from '../../../../domain/queues/queue.ts';
import type { ApiError } from '../../../api/api-error.ts';
import { useItem } from '../../../api/generated/items.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import type { OpenItem } from './flow.ts';

interface LinkedItem {
  /** It is undefined while the item loads. */
  openItem: OpenItem | undefined;
  error: ApiError | null;
  refetch: () => unknown;
  close: () => void;
}

/** The one item that `?item=ID` names, which is shown in place of the queue's next. */
export function useLinkedItem(queue: Queue, userId: string): LinkedItem | undefined {
  const [params, changeUrl] = useUrlState();
  const itemId = params.get('item');
  const { data, error, refetch, isFetchedAfterMount } = useItem(
    { ...toQueueKey(queue), item_id: itemId ?? '', annotator_id: userId },
    { enabled: itemId !== null },
  );
  if (itemId === null) return undefined;
  // A form takes its first answers only once, so it must not start from a cached response.
  const fresh = isFetchedAfterMount ? data : undefined;
  const work = fresh?.work.find((own) => own.annotation_state !== 'in_progress');
  return {
    openItem: fresh && { item: fresh.item, call: fresh.call, earlier_turns: fresh.earlier_turns, work },
    error,
    refetch,
    close: () => changeUrl({ item: undefined }),
  };
}
