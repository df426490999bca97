import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { groupBy } from '../../../../domain/group-by.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { AddItemsRequest, AddItemsResult } from '../../interfaces/item-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { createSampleFilter } from '../../rules/items.ts';
import { countCalls, selectCalls } from '../calls/read-calls.ts';
import { type Connection, timeSql } from '../connection.ts';
import { type InsertAttempt, nextInsertAttempt } from '../engine/insert-attempts.ts';
import { findDeletedCalls, removeItemsWithCalls } from '../erasure/deleted-calls.ts';
import { isInQueue } from './item-states.ts';

const ITEMS_PER_INSERT = 10_000;
const IDS_PER_QUERY = 1000;

type NewItem = Pick<
  Item,
  'call_id' | 'call_started_at' | 'call_ended_at' | 'call_op_name' | 'call_trace_id' | 'display_fields'
>;

function newItemColumns(displayFields: Sql): Sql {
  return sql`c.id AS call_id, c.started_at AS call_started_at, c.ended_at AS call_ended_at, c.op_name AS call_op_name,
    c.trace_id AS call_trace_id, ${displayFields} AS display_fields`;
}

export async function addItems(
  db: Connection,
  queue: QueueKey,
  addition: AddItemsRequest,
  actor: ActorAndTime,
): Promise<AddItemsResult> {
  const { calls, sample } = addition;
  const { project_id } = queue;
  const columns = (): Sql => newItemColumns(sql`${addition.displayFields}`);
  if (!Array.isArray(calls)) {
    const query = { ...calls, project_id };
    // Only a sample needs the calls to be counted first.
    const isChosen = createSampleFilter(sample ? await countCalls(db, query) : 0, sample);
    return {
      ...(await insertInChunks(db, queue, db.stream(selectCalls(query, columns, true)), isChosen, actor)),
      missing: [],
    };
  }
  const found = new Map<string, NewItem>();
  for (const ids of splitIntoChunks(calls, IDS_PER_QUERY)) {
    const rows = await db.all<NewItem>(selectCalls({ project_id, filter: { call_ids: ids } }, columns));
    for (const row of rows) found.set(row.call_id, row);
  }
  const removedIds = new Set(
    addition.keepRemoved
      ? await db.column<string>(sql`
          SELECT call_id FROM annotation_queue_items WHERE ${isInQueue(queue)} AND deleted_at IS NOT NULL`)
      : [],
  );
  const items = calls.flatMap((id) => (removedIds.has(id) ? [] : (found.get(id) ?? [])));
  const counts = await insertInChunks(
    db,
    queue,
    splitIntoChunks(items, ITEMS_PER_INSERT),
    createSampleFilter(items.length, sample),
    actor,
  );
  return { ...counts, missing: calls.filter((id) => !found.has(id)) };
}

export async function copyItems(db: Connection, from: QueueKey, to: QueueKey, actor: ActorAndTime): Promise<void> {
  const listed = sql`FROM annotation_queue_items WHERE ${isInQueue(from)} AND deleted_at IS NULL`;
  const items = db.stream<NewItem>(sql`
    SELECT ${newItemColumns(sql`i.display_fields`)} FROM calls AS c FINAL
    JOIN (SELECT call_id, display_fields, position ${listed}) AS i ON i.call_id = c.id
    WHERE c.project_id = ${from.project_id} AND c.id IN (SELECT call_id ${listed}) AND c.deleted_at IS NULL ORDER BY i.position`);
  await insertInChunks(db, to, items, () => true, actor);
}

/** A large add becomes visible in steps. If it is interrupted, repeating it adds the rest. */
async function insertInChunks(
  db: Connection,
  queue: QueueKey,
  chunks: AsyncIterable<NewItem[]> | Iterable<NewItem[]>,
  isChosen: () => boolean,
  actor: ActorAndTime,
): Promise<Omit<AddItemsResult, 'missing'>> {
  let waiting: NewItem[] = [];
  let [taken, added] = [0, 0];
  const flush = async (): Promise<void> => {
    for (const items of splitIntoChunks(waiting, ITEMS_PER_INSERT)) added += await insertItems(db, queue, items, actor);
    taken += waiting.length;
    waiting = [];
  };
  for await (const chunk of chunks) {
    waiting = waiting.concat(chunk.filter(isChosen));
    if (waiting.length >= ITEMS_PER_INSERT) await flush();
  }
  await flush();
  return { added_count: added, duplicates: taken - added };
}

/**
 * When two servers add items at once, both use the queue's last position as their deduplication token. ClickHouse keeps
 * one insert, and the other server retries. So nobody can have added these calls since the check for duplicates.
 */
async function insertItems(
  db: Connection,
  queue: QueueKey,
  items: NewItem[],
  actor: ActorAndTime,
  lastAttempt?: InsertAttempt,
): Promise<number> {
  const { project_id, queue_id } = queue;
  const { userId, now } = actor;
  const ofQueue = sql`annotation_queue_items WHERE ${isInQueue(queue)}`;
  const last = await db.number(sql`SELECT max(position) FROM ${ofQueue}`);
  const present = await db.all<Pick<Item, 'call_id' | 'deleted_at'>>(sql`
    SELECT call_id, deleted_at FROM ${ofQueue} AND call_id IN (${items.map((item) => item.call_id)})`);
  const deletedAt = new Map(present.map((item) => [item.call_id, item.deleted_at]));
  const additionId = uuid();
  const stamps = { added_by: userId, created_by: userId, created_at: now, updated_at: now, addition_id: additionId };
  const rows = items
    .filter((item) => !deletedAt.has(item.call_id))
    // The id is new each time, so that a write meant for an erased item cannot reach the call's next item. It
    // grows with time, so that items which are served together lie together in the table.
    .map((item, index) => ({ ...item, ...stamps, id: uuid(), project_id, queue_id, position: last + index + 1 }));
  const attempt = nextInsertAttempt(`${queue_id} after ${last}`, lastAttempt);
  await db.insert('annotation_queue_items', rows, attempt.deduplicationToken);
  const mine = sql`SELECT count() FROM ${ofQueue} AND addition_id = ${additionId}`;
  if (rows.length > 0 && (await db.number(mine)) === 0) return insertItems(db, queue, items, actor, attempt);

  const removed = items.filter((item) => deletedAt.get(item.call_id));
  for (const alike of groupBy(removed, (item) => JSON.stringify(item.display_fields)).values()) {
    await db.run(sql`
      UPDATE annotation_queue_items
      SET deleted_at = NULL, updated_at = ${timeSql(now)}, display_fields = ${alike[0]?.display_fields}, addition_id = ${additionId}
      WHERE ${isInQueue(queue)} AND call_id IN (${alike.map((item) => item.call_id)}) AND deleted_at IS NOT NULL`);
  }
  // A call may have been deleted since it was read.
  const deleted = await findDeletedCalls(
    db,
    project_id,
    items.map((item) => item.call_id),
  );
  if (deleted.size > 0) await removeItemsWithCalls(db, project_id, [...deleted], now);
  return removed.length > 0 ? db.number(mine) : rows.length;
}
