// The queries in this file read `annotation_queue_items AS i`.
import sql, { empty, type Sql } from 'sql-template-tag';
import type { Item } from '../../../../domain/queues/item.ts';
import type { ItemKey, ItemsQuery, RuleTally } from '../../interfaces/item-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { itemsOrder, itemsWhere } from '../../query/items-query.ts';
import { undeleteItemsForExport } from '../../rules/items.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, pagingClause, parseList, sqlList } from '../connection.ts';

const ITEMS_PER_CHUNK = 100;

type ItemRow = Omit<Item, 'display_fields'> & { display_fields: string };

/** The result is NULL for a queue of another project, so that nothing matches. */
export function lastPosition(queue: QueueKey): Sql {
  return sql`(SELECT last_position FROM annotation_queues WHERE id = ${queue.queue_id} AND project_id = ${queue.project_id})`;
}

/** Holds for the queue's items, including removed ones. */
export function isItemInQueue(queue: QueueKey): Sql {
  return sql`i.queue_id = ${queue.queue_id} AND i.position <= ${lastPosition(queue)}`;
}

export function isActiveItemInQueue(queue: QueueKey): Sql {
  return sql`${isItemInQueue(queue)} AND i.deleted_at IS NULL`;
}

function latestProgressColumn(column: Sql, annotatorId: string | undefined): Sql {
  const whose = annotatorId === undefined ? empty : sql`AND annotator_id = ${annotatorId}`;
  return sql`(SELECT ${column} FROM ${PROGRESS} WHERE item_id = i.id ${whose} ORDER BY updated_at DESC, turn DESC LIMIT 1)`;
}

/** Returns the items with these ids, in the order of the ids. With `annotatorId`, only that person's records are read. */
export function readItemsById(db: Connection, queue: QueueKey, ids: string[], annotatorId?: string): Item[] {
  const rows = db.all<ItemRow>(sql`
    SELECT i.id, i.project_id, i.queue_id, i.call_id, i.call_started_at, i.call_ended_at, i.call_op_name, i.call_trace_id,
      i.display_fields, i.added_by, coalesce(p.annotation_state, 'unstarted') AS annotation_state, p.annotator_id AS annotator_user_id,
      i.created_at, i.created_by, i.updated_at, i.deleted_at, i.position AS position_in_queue
    FROM json_each(${JSON.stringify(ids)}) AS wanted CROSS JOIN annotation_queue_items AS i ON i.id = wanted.value
    LEFT JOIN ${PROGRESS} AS p ON p.item_id = i.id AND p.annotator_id = ${latestProgressColumn(sql`annotator_id`, annotatorId)}
    WHERE ${isItemInQueue(queue)}`);
  return rows.map((row) => ({ ...row, display_fields: parseList(row.display_fields) }));
}

export function readItem(db: Connection, key: ItemKey): Item | undefined {
  return readItemsById(db, key, [key.item_id])[0];
}

export function readItemsForCalls(db: Connection, projectId: string, queueIds: string[], callIds: string[]): Item[] {
  return queueIds.flatMap((queueId) => {
    const queue = { project_id: projectId, queue_id: queueId };
    const ids = db.column<string>(sql`
      SELECT i.id FROM ${sqlList(callIds)} AS wanted CROSS JOIN annotation_queue_items AS i ON i.call_id = wanted.value
      WHERE ${isActiveItemInQueue(queue)}`);
    return ids.length > 0 ? readItemsById(db, queue, ids) : [];
  });
}

export function queryItems(db: Connection, query: ItemsQuery): Item[] {
  const states = query.filter?.annotation_states;
  const conditions = sql`${isActiveItemInQueue(query)} AND ${itemsWhere(query)}`;
  const state = sql`coalesce(${latestProgressColumn(sql`annotation_state`, query.annotatorId)}, 'unstarted')`;
  // Weave ranks after the exact filters, but before the filter on states.
  const ranked = db.all<{ id: string; rank: number }>(sql`
    SELECT id, rank FROM
      (SELECT i.id, row_number() OVER (ORDER BY ${itemsOrder(query)}) AS rank FROM annotation_queue_items AS i WHERE ${conditions}) AS i
    ${states?.length ? sql`WHERE ${state} IN ${sqlList(states)}` : empty} ORDER BY rank ${pagingClause(query)}`);
  const items = readItemsById(
    db,
    query,
    ranked.map(({ id }) => id),
    query.annotatorId,
  );
  return items.map((item, at) => ({
    ...item,
    position_in_queue: (query.include_position && ranked[at]?.rank) || null,
  }));
}

export function* readWorkedItems(db: Connection, queue: QueueKey): Generator<Item[]> {
  const last = db.number(sql`SELECT ${lastPosition(queue)}`);
  for (let done = 0; done < last; done += ITEMS_PER_CHUNK) {
    const ids = db.column<string>(sql`
      SELECT id FROM annotation_queue_items
      WHERE queue_id = ${queue.queue_id} AND position > ${done} AND position <= ${done + ITEMS_PER_CHUNK} AND worked
      ORDER BY position`);
    if (ids.length === 0) continue;
    const removedWithCall = db.column<string>(
      sql`SELECT id FROM annotation_queue_items WHERE id IN ${sqlList(ids)} AND removed_with_call`,
    );
    yield undeleteItemsForExport(readItemsById(db, queue, ids), new Set(removedWithCall));
  }
}

export function readShownFields(db: Connection, queue: QueueKey): string[] {
  return db
    .column<string>(sql`SELECT shown_fields FROM annotation_queues WHERE id = ${queue.queue_id}`)
    .flatMap((text) => parseList(text));
}

export function readItemFacets(db: Connection, queue: QueueKey): { displayFields: string[]; annotatorIds: string[] } {
  return {
    displayFields: readShownFields(db, queue),
    annotatorIds: db.column(sql`SELECT DISTINCT annotator_id FROM ${PROGRESS} WHERE queue_id = ${queue.queue_id}`),
  };
}

export function countAddedByRules(db: Connection, queue: QueueKey, since: string): RuleTally[] {
  return db.all(sql`
    SELECT added_by, count(*) AS items, total(created_at >= ${since}) AS recent, max(created_at) AS last_at
    FROM annotation_queue_items INDEXED BY items_by_rule WHERE queue_id = ${queue.queue_id} AND added_by GLOB 'rule:*' GROUP BY added_by`);
}
