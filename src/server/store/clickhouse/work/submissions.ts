import sql from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { countSlots } from '../../../../domain/queues/item-slots.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { type Progress, progressTransition } from '../../../../domain/queues/slots.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { ItemKey } from '../../interfaces/item-store.ts';
import type { QueueKey, RubricChange } from '../../interfaces/queue-store.ts';
import type { Submission } from '../../interfaces/work-store.ts';
import { noSuchItem } from '../../refusals.ts';
import { isOutdated } from '../../rules/queue-history.ts';
import {
  buildProgress,
  checkRevision,
  checkSubmissionId,
  stateTakesSlot,
  submissionCounts,
} from '../../rules/submissions.ts';
import { toWorkChange } from '../../sql/automation-store.ts';
import { IS_ANSWER_OR_NOTE } from '../../sql/feedback-row.ts';
import { Connection } from '../connection.ts';
import { toWellFormed } from '../engine/parameters.ts';
import { logCallChange } from '../engine/plain-tables.ts';
import { purgeFeedback, toStoredFeedback } from '../feedback/feedback.ts';
import { isInAnyQueue, isInSameQueue } from '../items/item-scopes.ts';
import { readRubricChanges } from '../queues/queues.ts';
import type { ProgressRow } from './progress.ts';
import { NO_MARK, reserveSlot } from './reserve-slot.ts';
import { Round, type RowChanges, type WorkItem } from './round.ts';
import { WorkLoop } from './work-loop.ts';

export async function submit(
  db: Connection,
  loop: WorkLoop,
  key: ItemKey,
  submission: Submission,
  actor: ActorAndTime,
): Promise<{ counted: boolean }> {
  const { userId, now } = actor;
  const requester = { ...actor, turn: uuid() };
  const [id, attemptId] = [toWellFormed(submission.id), uuid()];
  const { kept = [] } = submission;
  /** This is read while the answers are written. */
  let prepared: { direct: DirectRow[]; changes: RubricChange[] } | undefined;

  const prepare = async (queue: Queue, { call_id }: WorkItem): Promise<void> => {
    const [direct, changes] = await Promise.all([
      db.batch(findDirectFeedback, { ...key, call_id, userId }),
      submission.rubricVersion === queue.rubric_version ? [] : readRubricChanges(db, key),
      // The kept rows are written again without an attempt, so they stay visible whichever attempt the record names.
      db.batch(insertFeedback, [...toStoredFeedback(submission.feedback, attemptId), ...toStoredFeedback(kept)]),
    ]);
    prepared = { direct, changes };
  };

  const step = (round: Round, queue: Queue): { own: ProgressRow; queue: Queue } | undefined => {
    const item = requireItem(round, key);
    const own = round.rows.find(
      (row) => row.annotator_id === userId && row.submission_ids.includes(id) && isInSameQueue(row, key),
    );
    checkSubmissionId(id, key.item_id, own);
    if (own) return { own, queue };
    checkRevision(submission, round.getRecord(item.id, userId));
    if (!prepared) round.addSideWork(() => prepare(queue, item));
    const context = { ...actor, queue, item };
    const outdated = prepared !== undefined && isOutdated(submission, queue, prepared.changes);
    const counted = submissionCounts({ state: submission.state, outdated }, context, round.getRows(item.id));
    const row = reserveSlot(round, requester, item, counted ? countSlots(queue, item) : Infinity);
    if (!prepared || typeof row === 'string') return undefined;
    round.change(row, {
      ...toRowChanges(row, buildProgress(submission.state, counted, context), submission.durationMs, now),
      attempt_id: attemptId,
      submission_ids: [...row.submission_ids, id],
      submissions_counted: [...row.submissions_counted, counted],
    });
    return undefined;
  };

  const { own, queue } = await loop.run({ key, requester, submissionId: id, listItemIds: () => [key.item_id], step });
  // A submission also replaces what the annotator has added to this queue through the feedback routes.
  const direct = prepared?.direct ?? (await findLeftByFirstTry(db, queue, own));
  const replacedIds = direct.map((row) => row.id).filter((one) => !kept.some((row) => row.id === one));
  if (replacedIds.length > 0) await purgeFeedback(db, key.project_id, replacedIds);
  await logCallChange(db, toWorkChange(key, own.call_id, now));
  return { counted: own.submissions_counted[own.submission_ids.indexOf(id)] === true };
}

export async function setProgress(
  db: Connection,
  loop: WorkLoop,
  key: ItemKey,
  target: string,
  actor: ActorAndTime,
): Promise<void> {
  const requester = { ...actor, turn: uuid() };
  const step = (round: Round, queue: Queue): WorkItem | undefined => {
    const item = requireItem(round, key);
    const own = round.getRecord(item.id, actor.userId);
    const state = progressTransition(own?.deleted_at === null ? own.annotation_state : undefined, target);
    if (!state) return item;
    const context = { ...actor, queue, item };
    const hasSlot = stateTakesSlot(state, context, round.getRows(item.id));
    const row = reserveSlot(round, requester, item, hasSlot && !item.gold ? countSlots(queue, item) : Infinity);
    if (typeof row === 'string') return undefined;
    round.change(row, {
      ...toRowChanges(row, buildProgress(state, hasSlot, context), null, actor.now),
      claim_turn: uuid(),
    });
    return undefined;
  };
  const item = await loop.run({ key, requester, listItemIds: () => [key.item_id], step });
  await logCallChange(db, toWorkChange(key, item.call_id, actor.now));
}

function requireItem(round: Round, key: ItemKey): WorkItem {
  const item = round.getItem(key, key.item_id);
  if (!item) throw noSuchItem(key.item_id);
  return item;
}

/** A revision keeps the record's place in the history and its first submission time, and adds to the time spent. */
function toRowChanges(row: ProgressRow, progress: Progress, durationMs: number | null, now: string): RowChanges {
  const { annotation_state, counted, claim_expires_at } = progress;
  return {
    ...NO_MARK,
    annotation_state,
    counted,
    claim_expires_at,
    turn: row.submitted_at === null || row.claim_expires_at !== null ? uuid() : row.turn,
    duration_ms:
      durationMs === null ? row.duration_ms : Math.min((row.duration_ms ?? 0) + durationMs, Number.MAX_SAFE_INTEGER),
    submitted_at: row.submitted_at ?? (annotation_state === 'in_progress' ? null : now),
    created_at: row.deleted_at === null ? row.created_at : now,
    updated_at: now,
    deleted_at: null,
  };
}

async function insertFeedback(db: Connection, lists: object[][]): Promise<() => void> {
  await db.insert('feedback', lists.flat());
  return () => undefined;
}

type AuthorOnCall = QueueKey & { call_id: string; userId: string };
type DirectRow = AuthorOnCall & { id: string; created_at: string };

/** Finds the answers and notes that did not come with a submission. */
async function findDirectFeedback(db: Connection, wanted: AuthorOnCall[]): Promise<(one: AuthorOnCall) => DirectRow[]> {
  const rows = await db.all<DirectRow>(sql`
    SELECT project_id, queue_id, call_id, wb_user_id AS userId, id, created_at FROM feedback
    WHERE ${isInAnyQueue(wanted, (ofQueue) => sql`call_id IN (${ofQueue.map(({ call_id }) => call_id)})`)}
      AND empty(attempt_id) AND ${IS_ANSWER_OR_NOTE}`);
  return (one) =>
    rows.filter((row) => row.call_id === one.call_id && row.userId === one.userId && isInSameQueue(row, one));
}

/**
 * The first try of a repeated submission may have been interrupted just after its commit. But after a change of rubric,
 * older rows without an attempt may be answers that a later submission has kept.
 */
async function findLeftByFirstTry(db: Connection, queue: Queue, own: ProgressRow): Promise<DirectRow[]> {
  if (queue.rubric_version > 1) return [];
  const rows = await db.batch(findDirectFeedback, { ...own, userId: own.annotator_id });
  return rows.filter((row) => Date.parse(row.created_at) < Date.parse(own.updated_at));
}
