import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { shownFields } from '../../../../domain/calls/paths.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { AddItemsRequest, AddItemsResult } from '../../interfaces/item-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { createSampleFilter } from '../../rules/items.ts';
import { findCalls } from '../calls/read-calls.ts';
import { type Connection, parseList } from '../connection.ts';
import { sqliteDialect } from '../dialect.ts';
import { writeInBatch } from '../engine/batches.ts';
import { requireQueue } from '../queues/queues.ts';
import { isActiveItemInQueue, lastPosition, readShownFields } from './read-items.ts';
import { prepareNewItems, tallyNewItems } from './serving-columns.ts';

const ITEMS_PER_INSERT = 100;
const ITEMS_PER_STEP = 500;

interface NewItem {
  /** This is the call's row number. */
  seq: number;
  /** The fields are a JSON list. */
  display_fields: string;
}

export async function addItems(
  db: Connection,
  queue: QueueKey,
  addition: AddItemsRequest,
  actor: ActorAndTime,
): Promise<AddItemsResult> {
  const { calls, sample } = addition;
  const { seqs, missing } = Array.isArray(calls)
    ? findByIds(db, queue.project_id, calls)
    : { seqs: [...findCalls(db, { ...calls, project_id: queue.project_id })], missing: [] };
  const fields = JSON.stringify(addition.displayFields);
  const items = seqs.filter(createSampleFilter(seqs.length, sample)).map((seq) => ({
    seq,
    display_fields: fields,
  }));
  const added = await writeItems(db, queue, items, actor, addition.keepRemoved);
  return { added_count: added, duplicates: items.length - added, missing };
}

export async function copyItems(db: Connection, from: QueueKey, to: QueueKey, actor: ActorAndTime): Promise<void> {
  const items = db.all<NewItem>(sql`
    SELECT c.seq, i.display_fields FROM annotation_queue_items AS i CROSS JOIN calls AS c ON c.id = i.call_id
    WHERE ${isActiveItemInQueue(from)} AND ${sqliteDialect.isVisibleCall(from.project_id)} ORDER BY i.position`);
  await writeItems(db, to, items, actor);
}

function findByIds(db: Connection, projectId: string, ids: string[]): { seqs: number[]; missing: string[] } {
  const rows = db.all<{ id: string; seq: number | null }>(sql`
    SELECT wanted.value AS id, c.seq FROM json_each(${JSON.stringify(ids)}) AS wanted
    LEFT JOIN calls AS c ON c.id = wanted.value AND ${sqliteDialect.isVisibleCall(projectId)} ORDER BY wanted.key`);
  return {
    seqs: rows.flatMap(({ seq }) => seq ?? []),
    missing: rows.filter(({ seq }) => seq === null).map(({ id }) => id),
  };
}

/** Groups neighbouring items with the same display fields, so that one statement can insert each group. */
function groupIntoRuns(items: NewItem[]): { fields: string; run: NewItem[] }[] {
  const runs: { fields: string; run: NewItem[] }[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last?.fields === item.display_fields && last.run.length < ITEMS_PER_INSERT) last.run.push(item);
    else runs.push({ fields: item.display_fields, run: [item] });
  }
  return runs;
}

/** New items get positions beyond the queue's `last_position`, which hides them until the last commit raises it. */
function writeItems(
  db: Connection,
  queue: QueueKey,
  items: NewItem[],
  { userId, now }: ActorAndTime,
  keepRemoved = false,
): Promise<number> {
  const { queue_id: queueId } = queue;
  const fieldLists = new Set<string>();
  let inserted = 0;
  const insert = (some: NewItem[], fields: string, last: number): number =>
    db.run(sql`
      INSERT INTO annotation_queue_items (id, project_id, queue_id, position, call_id, call_started_at, call_ended_at,
        call_op_name, call_trace_id, display_fields, added_by, created_at, created_by, updated_at)
      SELECT new.key, project_id, ${queueId}, ${last} + row_number() OVER (), c.id, started_at, ended_at,
        op_name, trace_id, ${fields}, ${userId}, ${now}, ${userId}, ${now}
      FROM json_each(${JSON.stringify(Object.fromEntries(some.map(({ seq }) => [uuid(), seq])))}) AS new
      CROSS JOIN calls AS c ON c.seq = new.value
      WHERE +c.project_id = ${queue.project_id}
        AND NOT EXISTS (SELECT 1 FROM annotation_queue_items WHERE queue_id = ${queueId} AND call_id = c.id)`);
  const removed: NewItem[] = [];
  const isRemovedItem = (item: NewItem): Sql =>
    sql`queue_id = ${queueId} AND call_id = (SELECT id FROM calls WHERE seq = ${item.seq}) AND deleted_at IS NOT NULL`;

  return writeInBatch(db, {
    scope: `items of ${queueId}`,
    write: async (batch) => {
      const last = db.number(sql`SELECT ${lastPosition(queue)}`);
      await batch.each(groupIntoRuns(items), ({ fields, run }) => {
        const added = insert(run, fields, last + inserted);
        if (added > 0) prepareNewItems(db, requireQueue(db, queue), last + inserted);
        const isRemoved = (item: NewItem): boolean =>
          db.number(sql`SELECT 1 FROM annotation_queue_items WHERE ${isRemovedItem(item)}`) > 0;
        const returning = added < run.length && !keepRemoved ? run.filter(isRemoved) : [];
        inserted += added;
        removed.push(...returning);
        if (added + returning.length > 0) fieldLists.add(fields);
      });
    },
    publish: () => {
      tallyNewItems(db, requireQueue(db, queue), db.number(sql`SELECT ${lastPosition(queue)}`), inserted);
      let restored = 0;
      for (const item of removed) {
        restored += db.run(sql`
          UPDATE annotation_queue_items SET deleted_at = NULL, updated_at = ${now}, display_fields = ${item.display_fields}
          WHERE ${isRemovedItem(item)}`);
      }
      const shown = new Set([
        ...readShownFields(db, queue),
        ...[...fieldLists].flatMap((list) => shownFields(parseList(list))),
      ]);
      db.run(sql`
        UPDATE annotation_queues SET last_position = last_position + ${inserted}, shown_fields = ${JSON.stringify([...shown])}
        WHERE id = ${queueId}`);
      return inserted + restored;
    },
    discardSome: () =>
      db.run(sql`
        DELETE FROM annotation_queue_items WHERE rowid IN (SELECT rowid FROM annotation_queue_items
          WHERE queue_id = ${queueId} AND position > ${lastPosition(queue)} LIMIT ${ITEMS_PER_STEP})`),
  });
}
