import sql, { join, type Sql } from 'sql-template-tag';
import type { Feedback } from '../../../../domain/feedback/feedback.ts';
import { callErased } from '../../refusals.ts';
import { listFeedbackChanges } from '../../sql/automation-store.ts';
import {
  FEEDBACK_COLUMNS,
  type FeedbackRecord,
  getFeedbackCallId,
  parseFeedbackRecord,
  toFeedbackRecord,
} from '../../sql/feedback-row.ts';
import { type Connection, sqlList } from '../connection.ts';
import { logCallChange } from '../engine/plain-tables.ts';
import { isErasedCall } from '../erasure/deleted-calls.ts';
import { ensureProject } from '../projects.ts';

export function insertFeedback(db: Connection, feedback: Feedback): void {
  const row = toFeedbackRecord(feedback);
  db.run(sql`
    INSERT INTO feedback (call_id, ${FEEDBACK_COLUMNS})
    VALUES (${getFeedbackCallId(feedback)}, ${row.id}, ${row.project_id}, ${row.weave_ref}, ${row.feedback_type}, ${row.payload},
      ${row.creator}, ${row.wb_user_id}, ${row.created_at},
      ${row.annotation_ref}, ${row.runnable_ref}, ${row.call_ref}, ${row.trigger_ref}, ${row.queue_id}, ${row.agent_fields})
    ON CONFLICT DO NOTHING`);
}

export function addFeedback(db: Connection, rows: Feedback[]): void {
  db.write(() => {
    for (const row of rows) {
      const callId = getFeedbackCallId(row);
      if (callId && isErasedCall(db, row.project_id, callId)) throw callErased(callId);
      insertFeedback(db, row);
      ensureProject(db, row.project_id, row.created_at);
    }
    for (const change of listFeedbackChanges(rows)) logCallChange(db, change);
  });
}

export function purgeFeedback(db: Connection, projectId: string, ids: string[]): void {
  db.write(() => db.run(sql`DELETE FROM feedback WHERE project_id = ${projectId} AND id IN ${sqlList(ids)}`));
}

export function replaceFeedback(db: Connection, id: string, row: Feedback): void {
  db.write(() => {
    purgeFeedback(db, row.project_id, [id]);
    addFeedback(db, [row]);
  });
}

/** Selects from `feedback AS f`. Rows with equal sort keys come oldest first. */
export function selectFeedback(db: Connection, condition: Sql, sortKeys: Sql[] = [], paging = sql``): Feedback[] {
  const order = join([...sortKeys, sql`seq`]);
  return db
    .all<FeedbackRecord>(
      sql`SELECT ${FEEDBACK_COLUMNS} FROM feedback AS f WHERE ${condition} ORDER BY ${order} ${paging}`,
    )
    .map(parseFeedbackRecord);
}

export function readFeedbackForCalls(db: Connection, projectId: string, callIds: string[]): Feedback[] {
  return selectFeedback(db, sql`project_id = ${projectId} AND call_id IN ${sqlList(callIds)}`);
}
