// Conditions that find some items of several queues by the tables' sort keys.
import sql, { type Sql } from 'sql-template-tag';
import { groupBy } from '../../../../domain/group-by.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { joinConditions } from '../../sql/clauses.ts';
import { isInQueue } from './item-states.ts';

export interface ItemsOfQueue extends QueueKey {
  itemIds: string[];
}

/** A batch is shared, so a text that cannot be an item's id is kept out of its statements. */
const ITEM_ID = /^[\w-]{1,100}$/;

const MOST_RANGES = 6;

export function isInSameQueue(a: QueueKey, b: QueueKey): boolean {
  return a.queue_id === b.queue_id && a.project_id === b.project_id;
}

/** Returns a text that tells queues apart, for use in a map. */
export function toQueueMapKey({ project_id, queue_id }: QueueKey): string {
  return `${project_id.length} ${project_id}${queue_id}`;
}

/** Holds for a row of one of these queues that meets the condition which is made for that queue. */
export function isInAnyQueue<Key extends QueueKey>(keys: Key[], condition: (ofQueue: Key[]) => Sql): Sql {
  const parts = [...groupBy(keys, toQueueMapKey).values()].flatMap((ofQueue) =>
    ofQueue.slice(0, 1).map((key) => sql`${isInQueue(key)} AND ${condition(ofQueue)}`),
  );
  return parts.length > 0 ? joinConditions(parts, 'OR') : sql`false`;
}

function listIds(scopes: ItemsOfQueue[]): string[] {
  return [...new Set(scopes.flatMap(({ itemIds }) => itemIds))].filter((id) => ITEM_ID.test(id)).sort();
}

/** An id starts with the time at which it was made, so the widest gaps in time are those that hold most other items. */
function splitIntoRanges(sortedIds: string[]): [first: string, last: string][] {
  const times = sortedIds.map((id) => Number.parseInt(id.replace('-', '').slice(0, 12), 16) || 0);
  const starts = times
    .map((time, at) => ({ at, gap: time - (times[at - 1] ?? time) }))
    .filter(({ gap }) => gap > 0)
    .sort((a, b) => b.gap - a.gap)
    .slice(0, MOST_RANGES - 1)
    .map(({ at }) => at)
    .sort((a, b) => a - b);
  return [0, ...starts].map((start, at) => [
    sortedIds[start] ?? '',
    sortedIds[(starts[at] ?? sortedIds.length) - 1] ?? '',
  ]);
}

/** This is a condition on items. */
export function isAmongItems(scopes: ItemsOfQueue[]): Sql {
  return isInAnyQueue(scopes, (ofQueue) => sql`id IN (${listIds(ofQueue)})`);
}

/** This is a condition on progress rows, whose id is their item's id, a space and more. */
export function isOnItems(scopes: ItemsOfQueue[]): Sql {
  return isInAnyQueue(scopes, (ofQueue) => {
    const ids = listIds(ofQueue);
    const ranges = splitIntoRanges(ids).map(([first, last]) => sql`id > ${first} AND id < ${`${last}!`}`);
    return sql`${joinConditions(ranges, 'OR')} AND item_id IN (${ids})`;
  });
}
