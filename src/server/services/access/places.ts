import { groupBy } from '../../../domain/group-by.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { Context } from '../context.ts';
import { ownQueues } from './own-queues.ts';
import { perRequestMap } from './per-request.ts';

export interface Place {
  item: Item;
  queue: Queue;
}

const knownPlaces = perRequestMap<Place[]>();

/** Where these calls stand in the caller's queues, by call id. A request looks each call up once. */
export async function placesOf(context: Context, projectId: string, callIds: string[]): Promise<Map<string, Place[]>> {
  const known = knownPlaces(context, projectId);
  const unknown = [...new Set(callIds)].filter((id) => !known.has(id));
  if (unknown.length > 0) {
    const found = groupBy(await readPlaces(context, projectId, unknown), ({ item }) => item.call_id);
    for (const id of unknown) known.set(id, found.get(id) ?? []);
  }
  const places = new Map<string, Place[]>();
  for (const id of callIds) {
    const some = known.get(id);
    if (some?.length) places.set(id, some);
  }
  return places;
}

async function readPlaces(context: Context, projectId: string, callIds: string[]): Promise<Place[]> {
  const queues = new Map((await ownQueues(context, projectId)).map((queue) => [queue.id, queue]));
  const items = await context.store.items.ofCalls(projectId, [...queues.keys()], callIds);
  return items.flatMap((item) => {
    const queue = queues.get(item.queue_id);
    return queue ? [{ item, queue }] : [];
  });
}
