// Each column is passed to JavaScript as one JSON text. An aggregate takes its rows in the order of the named index.
import sql, { type Sql } from 'sql-template-tag';
import { RULING_TYPE } from '../../../../domain/feedback/feedback.ts';
import type { JsonObject } from '../../../../domain/json/json.ts';
import { parseJson } from '../../../../domain/json/json-text.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { AnswerSheetColumns } from '../../interfaces/work-store.ts';
import { type Connection, parseList } from '../connection.ts';
import { selectFeedback } from '../feedback/feedback.ts';
import { isActiveItemInQueue, isItemInQueue } from '../items/read-items.ts';

type WithListsAsText<Row> = { [Name in keyof Row]: Row[Name] extends unknown[] ? string : Row[Name] };

export function readAnswerSheet(
  db: Connection,
  queue: QueueKey,
  scorerRefs: string[],
  withRemoved = false,
): AnswerSheetColumns {
  // Everything is read from one snapshot, so that no state is read without its answers.
  return db.database.transaction(() => ({
    items: itemColumns(db, withRemoved ? isItemInQueue(queue) : isActiveItemInQueue(queue)),
    removedIds: withRemoved
      ? db.column<string>(
          sql`SELECT id FROM annotation_queue_items AS i WHERE ${isItemInQueue(queue)} AND deleted_at IS NOT NULL`,
        )
      : [],
    progress: progressColumns(db, queue),
    answers: scorerRefs.flatMap((ref) => answerColumns(db, queue, ref)),
    rulings: selectFeedback(
      db,
      sql`project_id = ${queue.project_id} AND feedback_type = ${RULING_TYPE} AND +queue_id = ${queue.queue_id}`,
    ),
  }))();
}

function itemColumns(db: Connection, condition: Sql): AnswerSheetColumns['items'] {
  const {
    ids = '[]',
    call_ids: callIds = '[]',
    positions = '[]',
  } = db.get<WithListsAsText<AnswerSheetColumns['items']>>(sql`
    SELECT json_group_array(id) AS ids, json_group_array(call_id) AS call_ids, json_group_array(position) AS positions
    FROM annotation_queue_items AS i INDEXED BY items_by_position WHERE ${condition}`) ?? {};
  return { ids: parseList(ids), call_ids: parseList(callIds), positions: parseList<number>(positions) };
}

function progressColumns(db: Connection, queue: QueueKey): AnswerSheetColumns['progress'] {
  const rows = db.all<WithListsAsText<AnswerSheetColumns['progress'][number]>>(sql`
    SELECT annotator_id, annotation_state, json_group_array(item_id) AS item_ids,
      json_group_array(counted) AS counted, json_group_array(duration_ms) AS durations_ms
    FROM ${PROGRESS} WHERE queue_id = ${queue.queue_id} AND annotation_state <> 'in_progress'
    GROUP BY annotator_id, annotation_state`);
  return rows.map((row) => ({
    ...row,
    item_ids: parseList(row.item_ids),
    counted: parseList<0 | 1>(row.counted),
    durations_ms: parseList<number | null>(row.durations_ms),
  }));
}

function answerColumns(db: Connection, queue: QueueKey, scorerRef: string): AnswerSheetColumns['answers'] {
  const rows = db.all<Record<'annotator_id' | 'call_ids' | 'payloads', string>>(sql`
    SELECT wb_user_id AS annotator_id, json_group_array(call_id) AS call_ids, group_concat(payload) AS payloads
    FROM feedback INDEXED BY feedback_by_queue
    WHERE queue_id = ${queue.queue_id} AND annotation_ref = ${scorerRef} AND call_id IS NOT NULL GROUP BY wb_user_id`);
  return rows.map((row) => ({
    scorer_ref: scorerRef,
    annotator_id: row.annotator_id,
    call_ids: parseList(row.call_ids),
    // Every stored payload is an object.
    payloads: parseJson(`[${row.payloads}]`) as JsonObject[],
  }));
}
