import sql, { type Sql } from 'sql-template-tag';
import type { Feedback } from '../../../../domain/feedback/feedback.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { ProgressRecord } from '../../interfaces/work-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, sqlList } from '../connection.ts';
import { selectFeedback } from '../feedback/feedback.ts';
import { readItemsById } from '../items/read-items.ts';

export function readItemProgress(db: Connection, itemIds: string[]): ProgressRecord[] {
  const rows = db.all<Omit<ProgressRecord, 'counted'> & { counted: number }>(sql`
    SELECT item_id, annotator_id, annotation_state, counted, claim_expires_at, duration_ms, submitted_at, updated_at,
      (SELECT id FROM submissions AS s WHERE s.item_id = p.item_id AND s.annotator_id = p.annotator_id
        ORDER BY s.rowid DESC LIMIT 1) AS last_submission_id
    FROM ${PROGRESS} AS p WHERE item_id IN ${sqlList(itemIds)} ORDER BY turn`);
  return rows.map((row) => ({ ...row, counted: row.counted === 1 }));
}

export function readWork(
  db: Connection,
  queue: QueueKey,
  items: Item[],
): { progress: ProgressRecord[]; feedback: Feedback[] } {
  const callIds = sqlList(items.map((item) => item.call_id));
  // Everything is read from one snapshot, so that no state is read without its answers.
  return db.database.transaction(() => ({
    progress: readItemProgress(
      db,
      items.map((item) => item.id),
    ),
    feedback: selectFeedback(
      db,
      sql`project_id = ${queue.project_id} AND call_id IN ${callIds} AND +queue_id = ${queue.queue_id}`,
    ),
  }))();
}

/** Call this after any change of progress other than a claim. A trigger then updates the queue's tallies. */
export function updateItemSummaries(db: Connection, itemIds: string[]): void {
  db.run(sql`
    UPDATE annotation_queue_items AS i SET (completions, skipped, worked) = (
      SELECT total(counted), total(annotation_state = 'skipped') > 0, total(annotation_state <> 'in_progress') > 0
      FROM ${PROGRESS} WHERE item_id = i.id)
    WHERE id IN ${sqlList(itemIds)}`);
}

/** A record that held nothing but a claim is deleted with it. */
export function dropClaims(db: Connection, condition: Sql): number {
  return (
    db.run(sql`DELETE FROM ${PROGRESS} WHERE ${condition} AND annotation_state = 'in_progress'`) +
    db.run(sql`UPDATE ${PROGRESS} SET claim_expires_at = NULL WHERE ${condition} AND claim_expires_at IS NOT NULL`)
  );
}

/** Call this when a slot is taken. Otherwise a clock that is set back would revive the expired claim on that slot. */
export function clearExpiredClaims(db: Connection, itemIds: string[], now: string): void {
  db.run(sql`
    UPDATE ${PROGRESS} SET claim_expires_at = NULL WHERE item_id IN ${sqlList(itemIds)} AND claim_expires_at <= ${now}`);
}

export function unfinishedSkips(queue: QueueKey, annotatorId: string): Sql {
  return sql`FROM ${PROGRESS} AS p
    CROSS JOIN annotation_queue_items AS i ON i.id = p.item_id CROSS JOIN annotation_queues AS q ON q.id = i.queue_id
    WHERE p.queue_id = ${queue.queue_id} AND p.annotator_id = ${annotatorId} AND p.annotation_state = 'skipped'
      AND i.deleted_at IS NULL AND i.filled < q.annotators_per_item`;
}

export function reopenSkips(db: Connection, queue: QueueKey, annotatorId: string): number {
  return db.write(() => {
    const ids = db.column<string>(sql`SELECT i.id ${unfinishedSkips(queue, annotatorId)}`);
    db.run(sql`DELETE FROM ${PROGRESS} WHERE item_id IN ${sqlList(ids)} AND annotator_id = ${annotatorId}`);
    updateItemSummaries(db, ids);
    return ids.length;
  });
}

export function readHistory(
  db: Connection,
  queue: QueueKey,
  annotatorId: string,
  { beforeItemId, limit }: { beforeItemId: string | null; limit: number },
): Item[] {
  const [before = '~'] = db.column<string>(sql`
    SELECT turn FROM ${PROGRESS} WHERE item_id = ${beforeItemId} AND annotator_id = ${annotatorId}`);
  const ids = db.column<string>(sql`
    SELECT i.id FROM ${PROGRESS} AS p CROSS JOIN annotation_queue_items AS i ON i.id = p.item_id
    WHERE p.queue_id = ${queue.queue_id} AND p.annotator_id = ${annotatorId}
      AND p.annotation_state IN ('completed', 'skipped') AND p.turn < ${before} AND i.deleted_at IS NULL
    ORDER BY p.turn DESC LIMIT ${limit}`);
  return readItemsById(db, queue, ids);
}
