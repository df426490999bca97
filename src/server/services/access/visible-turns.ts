import type { Call } from '../../../domain/calls/call.ts';
import { collectChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { loadEarlierTurns } from '../threads/earlier-turns.ts';
import { loadAccessibleQueues } from './accessible-queues.ts';
import { loadQueuedItems } from './queued-items.ts';

const MAX_CALLS_SEARCHED = 20;

/**
 * Yields earlier turns that the caller's queues show, item by item. It looks in the thread of the named call, or else
 * in the threads of some calls that mention `text`.
 */
export async function* findVisibleTurns(
  context: Context,
  projectId: string,
  text: string,
  callId?: string | null,
): AsyncGenerator<Call[]> {
  const { store } = context;
  if (!(await loadAccessibleQueues(context, projectId)).some((queue) => queue.show_thread)) return;
  const calls = callId
    ? await store.calls.read(projectId, [callId])
    : await collectChunks(store.calls.stream({ project_id: projectId, search: text, limit: MAX_CALLS_SEARCHED }));
  const thread_ids = calls.flatMap((call) => call.thread_id ?? []);
  if (thread_ids.length === 0) return;
  const positions = await store.threads.findPositions({ project_id: projectId, filter: { thread_ids } });
  // The app names the item's own call. After that the latest items come first, because they show the most turns.
  const ids = [...(callId ? [callId] : []), ...positions.map(({ id }) => id).reverse()];
  const queuedItems = [...(await loadQueuedItems(context, projectId, ids)).values()].flat();
  for (const { item, queue } of queuedItems.filter((one) => one.queue.show_thread).slice(0, MAX_CALLS_SEARCHED)) {
    yield (await loadEarlierTurns(context, queue, [item]))(item)?.calls ?? [];
  }
}
