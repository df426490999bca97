import sql, { raw, type Sql } from 'sql-template-tag';
import { shownFields } from '../../../../domain/calls/paths.ts';
import { type Item, item } from '../../../../domain/queues/item.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { ItemsQuery, RuleTally } from '../../interfaces/item-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { itemsOrder, itemsWhere } from '../../query/items-query.ts';
import { undeleteItemsForExport } from '../../rules/items.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, pagingClause, timeSql } from '../connection.ts';
import { isAmongItems, isInSameQueue, isOnItems, type ItemsOfQueue } from './item-scopes.ts';
import { isInQueue } from './item-states.ts';

const ITEMS_PER_CHUNK = 1000;

const STORED = item.omit({ annotation_state: true, annotator_user_id: true, position_in_queue: true }).keyof().options;

/**
 * Selects whole items and their `position`. `place` becomes their `position_in_queue`, and `progress` limits which
 * progress rows are read.
 */
function selectItems(scope: Sql, items: Sql, progress: Sql, place: Sql): Sql {
  return sql`
    SELECT ${raw(STORED.join())}, position, ${place} AS position_in_queue,
      if(latest.state = '', 'unstarted', latest.state) AS annotation_state, nullIf(latest.annotator, '') AS annotator_user_id
    FROM (SELECT * FROM annotation_queue_items WHERE ${scope} AND ${items}) AS i LEFT JOIN (
      SELECT item_id, argMax(toString(annotation_state), (updated_at, turn)) AS state, argMax(annotator_id, (updated_at, turn)) AS annotator
      FROM ${PROGRESS} WHERE ${scope} AND ${progress} AND deleted_at IS NULL GROUP BY item_id) AS latest ON latest.item_id = i.id`;
}

/** Returns the items with these ids, in the order of the ids. */
export async function readItemsById(db: Connection, queue: QueueKey, ids: string[]): Promise<Item[]> {
  if (ids.length === 0) return [];
  const scope = { project_id: queue.project_id, queue_id: queue.queue_id, itemIds: ids };
  return db.batchIfSmall(readItems, scope, ids.length);
}

async function readItems(db: Connection, scopes: ItemsOfQueue[]): Promise<(scope: ItemsOfQueue) => Item[]> {
  const items = selectItems(sql`true`, isAmongItems(scopes), isOnItems(scopes), sql`position`);
  const byId = new Map((await db.all<Item>(sql`SELECT * EXCEPT position FROM (${items})`)).map((row) => [row.id, row]));
  return (scope) => scope.itemIds.flatMap((id) => byId.get(id) ?? []).filter((found) => isInSameQueue(found, scope));
}

export async function readItemsForCalls(
  db: Connection,
  projectId: string,
  queueIds: string[],
  callIds: string[],
): Promise<Item[]> {
  if (queueIds.length === 0 || callIds.length === 0) return [];
  const scope = sql`project_id = ${projectId} AND queue_id IN (${queueIds}) AND call_id IN (${callIds})`;
  return db.all(
    sql`SELECT * EXCEPT position FROM (${selectItems(scope, sql`deleted_at IS NULL`, sql`true`, sql`position`)})`,
  );
}

export function queryItems(db: Connection, query: ItemsQuery): Promise<Item[]> {
  const states = query.filter?.annotation_states;
  const conditions = sql`deleted_at IS NULL AND ${itemsWhere(query)}`;
  const order = itemsOrder(query);
  const whose = query.annotatorId === undefined ? sql`true` : sql`annotator_id = ${query.annotatorId}`;
  // Weave ranks after the exact filters, but before the filter on states.
  const rank = query.include_position ? sql`row_number() OVER (ORDER BY ${order})` : sql`NULL`;
  return db.all(sql`
    SELECT * EXCEPT position FROM (${selectItems(isInQueue(query), conditions, whose, rank)})
    WHERE ${states?.length ? sql`annotation_state IN (${states})` : sql`true`} ORDER BY ${order} ${pagingClause(query)}`);
}

export async function* readWorkedItems(db: Connection, queue: QueueKey): AsyncGenerator<Item[]> {
  const ids = await db.column<string>(sql`
    SELECT id FROM annotation_queue_items WHERE ${isInQueue(queue)}
      AND id IN (SELECT item_id FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND annotation_state IN ('completed', 'skipped'))
    ORDER BY position`);
  const removedWithCall = new Set(
    await db.column<string>(sql`SELECT id FROM annotation_queue_items WHERE ${isInQueue(queue)} AND removed_with_call`),
  );
  for (const some of splitIntoChunks(ids, ITEMS_PER_CHUNK))
    yield undeleteItemsForExport(await readItemsById(db, queue, some), removedWithCall);
}

export async function readItemFacets(
  db: Connection,
  queue: QueueKey,
): Promise<{ displayFields: string[]; annotatorIds: string[] }> {
  const [lists, annotatorIds] = await Promise.all([
    db.column<string[]>(sql`
      SELECT display_fields FROM annotation_queue_items WHERE ${isInQueue(queue)} GROUP BY display_fields ORDER BY min(position)`),
    db.column<string>(
      sql`SELECT DISTINCT annotator_id FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND deleted_at IS NULL`,
    ),
  ]);
  return { displayFields: [...new Set(lists.flatMap(shownFields))], annotatorIds };
}

export function countAddedByRules(db: Connection, queue: QueueKey, since: string): Promise<RuleTally[]> {
  return db.all(sql`
    SELECT added_by, count() AS items, countIf(created_at >= ${timeSql(since)}) AS recent, max(created_at) AS last_at
    FROM annotation_queue_items WHERE ${isInQueue(queue)} AND startsWith(added_by, 'rule:') GROUP BY added_by`);
}
