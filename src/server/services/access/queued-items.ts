import { groupBy } from '../../../domain/group-by.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { Context } from '../context.ts';
import { loadAccessibleQueues } from './accessible-queues.ts';
import { perRequestMap } from './per-request.ts';

export interface QueuedItem {
  item: Item;
  queue: Queue;
}

const queuedItemsCache = perRequestMap<QueuedItem[]>();

/**
 * Returns the items that these calls have in the caller's queues, by call id. A request looks each call up only once.
 */
export async function loadQueuedItems(
  context: Context,
  projectId: string,
  callIds: string[],
): Promise<Map<string, QueuedItem[]>> {
  const known = queuedItemsCache(context, projectId);
  const unknown = [...new Set(callIds)].filter((id) => !known.has(id));
  if (unknown.length > 0) {
    const found = groupBy(await readQueuedItems(context, projectId, unknown), ({ item }) => item.call_id);
    for (const id of unknown) known.set(id, found.get(id) ?? []);
  }
  const queuedItems = new Map<string, QueuedItem[]>();
  for (const id of callIds) {
    const some = known.get(id);
    if (some?.length) queuedItems.set(id, some);
  }
  return queuedItems;
}

async function readQueuedItems(context: Context, projectId: string, callIds: string[]): Promise<QueuedItem[]> {
  const queues = new Map((await loadAccessibleQueues(context, projectId)).map((queue) => [queue.id, queue]));
  const items = await context.store.items.readForCalls(projectId, [...queues.keys()], callIds);
  return items.flatMap((item) => {
    const queue = queues.get(item.queue_id);
    return queue ? [{ item, queue }] : [];
  });
}
