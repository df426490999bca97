import sql, { type Sql } from 'sql-template-tag';
import type { Item } from '../../../../domain/queues/item.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { ProgressRecord, WorkStore } from '../../interfaces/work-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { getFeedbackCallId } from '../../sql/feedback-row.ts';
import type { Connection } from '../connection.ts';
import { selectFeedback } from '../feedback/feedback.ts';
import { isInAnyQueue, isInSameQueue, isOnItems, type ItemsOfQueue } from '../items/item-scopes.ts';
import { isInQueue, itemsWithStates, slotsSql } from '../items/item-states.ts';
import { readItemsById } from '../items/read-items.ts';
import { requireQueue } from '../queues/queues.ts';

/**
 * A deleted row is in the state `in_progress` and has no claim. It is kept so that repeats of its submissions are
 * recognised.
 */
export interface ProgressRow extends ProgressRecord, QueueKey {
  id: string;
  call_id: string;
  turn: string;
  claim_turn: string;
  pending_turn: string;
  pending_until: number;
  attempt_id: string;
  submission_ids: string[];
  submissions_counted: boolean[];
  requeued_after: number | null;
  created_at: string;
  deleted_at: string | null;
  fingerprint: string;
}

export const LAST_SUBMISSION_ID = sql`nullIf(submission_ids[-1], '')`;

/** It changes with every change to a row, so a write that names it cannot overwrite one that it has not seen. */
export const FINGERPRINT = sql`hex(sipHash64(toString((id, annotation_state, counted, claim_expires_at, claim_turn, pending_turn,
  turn, length(submission_ids), requeued_after, deleted_at))))`;

/**
 * Two servers may each insert a row for the same annotator and item. At most one becomes the record, and the other stays
 * blank. `reserve-slot.ts` says how.
 */
export const IS_RECORD = sql`(turn <> '' OR notEmpty(submission_ids))`;

export function isRecord({ turn, submission_ids }: ProgressRow): boolean {
  return turn !== '' || submission_ids.length > 0;
}

export function progressId(itemId: string, annotatorId: string): string {
  return `${itemId} ${annotatorId}`;
}

/** The result includes deleted rows, and rows that are not yet records. */
export function selectProgress(db: Connection, condition: Sql): Promise<ProgressRow[]> {
  return db.all(sql`
    SELECT *, ${LAST_SUBMISSION_ID} AS last_submission_id, ${FINGERPRINT} AS fingerprint FROM ${PROGRESS}
    WHERE (${condition}) AND (${IS_RECORD} OR pending_turn <> '') ORDER BY turn`);
}

type ItemsWithCalls = ItemsOfQueue & { callIds: string[] };
type WorkOnItems = Awaited<ReturnType<WorkStore['read']>>;

export async function readWork(
  db: Connection,
  { project_id, queue_id }: QueueKey,
  items: Item[],
): Promise<WorkOnItems> {
  if (items.length === 0) return { progress: [], feedback: [] };
  const scope = {
    project_id,
    queue_id,
    itemIds: items.map(({ id }) => id),
    callIds: items.map(({ call_id }) => call_id),
  };
  return db.batchIfSmall(readWorkOnItems, scope, items.length);
}

/** The feedback belongs to exactly the progress rows that were read, even if they have been revised since. */
async function readWorkOnItems(
  db: Connection,
  scopes: ItemsWithCalls[],
): Promise<(scope: ItemsWithCalls) => WorkOnItems> {
  const rows = await selectProgress(db, isOnItems(scopes));
  const isOnCalls = isInAnyQueue(scopes, (ofQueue) => sql`call_id IN (${ofQueue.flatMap(({ callIds }) => callIds)})`);
  const feedback = await selectFeedback(
    db,
    sql`FROM feedback FINAL WHERE ${isOnCalls}
      AND (empty(attempt_id) OR toString(attempt_id) IN (${rows.map((row) => row.attempt_id)})) ORDER BY seq`,
  );
  return (scope) => {
    const [itemIds, callIds] = [new Set(scope.itemIds), new Set(scope.callIds)];
    return {
      progress: rows.filter((row) => row.deleted_at === null && itemIds.has(row.item_id) && isInSameQueue(row, scope)),
      feedback: feedback.filter(
        (row) =>
          row.project_id === scope.project_id &&
          row.queue_id === scope.queue_id &&
          callIds.has(getFeedbackCallId(row) ?? ''),
      ),
    };
  };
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
