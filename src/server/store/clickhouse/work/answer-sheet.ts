import sql from 'sql-template-tag';
import { RULING_TYPE } from '../../../../domain/feedback/feedback.ts';
import type { JsonObject } from '../../../../domain/json/json.ts';
import { parseJson } from '../../../../domain/json/json-text.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { AnswerSheetColumns } from '../../interfaces/work-store.ts';
import type { Connection } from '../connection.ts';
import { selectFeedback } from '../feedback/feedback.ts';
import { isInQueue } from '../items/item-states.ts';
import { visibleFeedback } from '../feedback/visible-feedback.ts';

/** The answers are read after the states, so that no completion is read without its answers. */
export async function readAnswerSheet(
  db: Connection,
  queue: QueueKey,
  scorerRefs: string[],
  withRemoved = false,
): Promise<AnswerSheetColumns> {
  const [items = { ids: [], call_ids: [], positions: [] }, progress, rulings, removedIds] = await Promise.all([
    db.get<AnswerSheetColumns['items']>(sql`
      SELECT sorted.2 AS ids, sorted.3 AS call_ids, sorted.1 AS positions FROM (
        SELECT arraySort(groupArray((position, id, call_id))) AS sorted
        FROM annotation_queue_items WHERE ${isInQueue(queue)} AND (${withRemoved} OR deleted_at IS NULL))`),
    db.all<AnswerSheetColumns['progress'][number]>(sql`
      SELECT annotator_id, annotation_state, records.1 AS item_ids, records.2 AS counted, records.3 AS durations_ms FROM (
        SELECT annotator_id, annotation_state, groupArray((item_id, if(counted, 1, 0), duration_ms)) AS records
        FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND annotation_state IN ('completed', 'skipped') AND deleted_at IS NULL
        GROUP BY annotator_id, annotation_state)
      ORDER BY annotator_id`),
    selectFeedback(
      db,
      sql`FROM feedback FINAL WHERE ${isInQueue(queue)} AND feedback_type = ${RULING_TYPE} ORDER BY seq`,
    ),
    withRemoved
      ? db.column<string>(
          sql`SELECT id FROM annotation_queue_items WHERE ${isInQueue(queue)} AND deleted_at IS NOT NULL`,
        )
      : [],
  ]);
  return { items, removedIds, progress, answers: await answerColumns(db, queue, scorerRefs), rulings };
}

async function answerColumns(
  db: Connection,
  queue: QueueKey,
  scorerRefs: string[],
): Promise<AnswerSheetColumns['answers']> {
  if (scorerRefs.length === 0) return [];
  const original = sql`if(verbatim = '', payload, JSONExtractString(verbatim, 'payload'))`;
  const rows = await db.all<Omit<AnswerSheetColumns['answers'][number], 'payloads'> & { payloads: string }>(sql`
    SELECT annotation_ref AS scorer_ref, wb_user_id AS annotator_id, sorted.2 AS call_ids,
      arrayStringConcat(sorted.3, ',') AS payloads
    FROM (
      SELECT annotation_ref, wb_user_id, arraySort(groupArray((seq, call_id, ${original}))) AS sorted
      FROM ${visibleFeedback(queue.project_id, sql`queue_id = ${queue.queue_id}`)}
      WHERE annotation_ref IN (${scorerRefs}) GROUP BY annotation_ref, wb_user_id)`);
  // Every stored payload is an object.
  return rows.map((row) => ({ ...row, payloads: parseJson(`[${row.payloads}]`) as JsonObject[] }));
}
