import sql, { type Sql } from 'sql-template-tag';
import type { Feedback } from '../../../../domain/feedback/feedback.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { ProgressRecord } from '../../interfaces/work-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';
import { selectFeedback } from '../feedback/feedback.ts';
import { isInQueue, itemsWithStates, slotsSql } from '../items/item-states.ts';
import { readItemsById } from '../items/read-items.ts';
import { requireQueue } from '../queues/queues.ts';

/**
 * A deleted row is in the state `in_progress` and has no claim. It is kept so that repeats of its submissions are
 * recognised.
 */
export interface ProgressRow extends ProgressRecord {
  pending_turn: string;
  pending_until: number;
  attempt_id: string;
  submission_ids: string[];
  submissions_counted: boolean[];
  deleted_at: string | null;
}

export const LAST_SUBMISSION_ID = sql`nullIf(submission_ids[-1], '')`;

export function progressId(itemId: string, annotatorId: string): string {
  return `${itemId} ${annotatorId}`;
}

/** The result includes deleted rows. */
export function selectProgress(db: Connection, queue: QueueKey, condition: Sql): Promise<ProgressRow[]> {
  return db.all(sql`
    SELECT *, ${LAST_SUBMISSION_ID} AS last_submission_id FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND (${condition}) ORDER BY turn`);
}

/** The feedback belongs to exactly the progress rows that were read, even if they have been revised since. */
export async function readWork(
  db: Connection,
  queue: QueueKey,
  items: Item[],
): Promise<{ progress: ProgressRecord[]; feedback: Feedback[] }> {
  if (items.length === 0) return { progress: [], feedback: [] };
  const rows = await selectProgress(db, queue, sql`item_id IN (${items.map((item) => item.id)})`);
  const feedback = await selectFeedback(
    db,
    sql`FROM feedback FINAL WHERE ${isInQueue(queue)} AND call_id IN (${items.map((item) => item.call_id)})
      AND (empty(attempt_id) OR toString(attempt_id) IN (${rows.map((row) => row.attempt_id)})) ORDER BY seq`,
  );
  return { progress: rows.filter((row) => row.deleted_at === null), feedback };
}

/**
 * Ends the claims of the rows that match `which`, marks those that match `forgotten` as deleted, and applies the
 * assignments in `sets`.
 */
function resetProgress(db: Connection, queue: QueueKey, which: Sql, forgotten: Sql, sets: Sql): Promise<void> {
  return db.run(sql`
    UPDATE ${PROGRESS} SET claim_expires_at = NULL, ${sets},
      annotation_state = if(${forgotten}, 'in_progress', toString(annotation_state)),
      duration_ms = if(${forgotten}, NULL, duration_ms), submitted_at = if(${forgotten}, NULL, submitted_at),
      deleted_at = if(${forgotten}, updated_at, NULL)
    WHERE ${isInQueue(queue)} AND ${which} AND deleted_at IS NULL`);
}

/** Completions become extras, and claims and skips are forgotten. */
export function requeueProgress(db: Connection, queue: QueueKey, which: Sql): Promise<void> {
  const sets = sql`counted = false, requeued_after = if(annotation_state = 'completed', length(submission_ids), NULL)`;
  return resetProgress(db, queue, which, sql`annotation_state <> 'completed'`, sets);
}

/** A record that held nothing but a claim is deleted with it. */
export async function dropClaims(db: Connection, queue: QueueKey, condition: Sql): Promise<number> {
  const which = sql`${condition} AND (annotation_state = 'in_progress' OR claim_expires_at IS NOT NULL)`;
  const count = await db.number(
    sql`SELECT count() FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND ${which} AND deleted_at IS NULL`,
  );
  if (count > 0) await resetProgress(db, queue, which, sql`annotation_state = 'in_progress'`, sql`counted = counted`);
  return count;
}

export async function reopenSkips(db: Connection, queue: QueueKey, annotatorId: string): Promise<number> {
  const skip = sql`annotator_id = ${annotatorId} AND annotation_state = 'skipped'`;
  const ids = await db.column<string>(sql`
    SELECT i.id FROM ${itemsWithStates(isInQueue(queue), sql`max(${skip}) AS mine`)}
    WHERE s.mine AND s.completions < ${slotsSql(await requireQueue(db, queue))}`);
  if (ids.length > 0)
    await resetProgress(db, queue, sql`item_id IN (${ids}) AND ${skip}`, sql`true`, sql`counted = false`);
  return ids.length;
}

export async function readHistory(
  db: Connection,
  queue: QueueKey,
  annotatorId: string,
  { beforeItemId, limit }: { beforeItemId: string | null; limit: number },
): Promise<Item[]> {
  const own = sql`${PROGRESS} WHERE ${isInQueue(queue)} AND annotator_id = ${annotatorId} AND deleted_at IS NULL`;
  const ids = await db.column<string>(sql`
    SELECT item_id FROM ${own} AND annotation_state <> 'in_progress'
      AND turn < coalesce((SELECT turn FROM ${own} AND item_id = ${beforeItemId ?? ''}), '~')
      AND item_id NOT IN (SELECT id FROM annotation_queue_items WHERE ${isInQueue(queue)} AND deleted_at IS NOT NULL)
    ORDER BY turn DESC LIMIT ${limit}`);
  return readItemsById(db, queue, ids);
}
