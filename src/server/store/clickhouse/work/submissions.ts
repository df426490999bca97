import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { NO_SUBMISSION } from '../../../../domain/queues/revising.ts';
import { progressTransition } from '../../../../domain/queues/slots.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { ItemKey } from '../../interfaces/item-store.ts';
import type { Submission } from '../../interfaces/work-store.ts';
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
import { type Connection, timeSql } from '../connection.ts';
import { logCallChange } from '../engine/plain-tables.ts';
import { insertFeedback, purgeFeedback } from '../feedback/feedback.ts';
import { isInQueue } from '../items/item-states.ts';
import { readRubricChanges } from '../queues/queues.ts';
import { changeProgressRow, loadQueueAndItem, progressAssignments } from './change-progress.ts';
import { LAST_SUBMISSION_ID, type ProgressRow, selectProgress } from './progress.ts';

/** An UPDATE repeats `checkRevision` as its condition, because another device's submission may arrive in between. */
export function seesAllWork({ basedOn }: Pick<Submission, 'basedOn'>): Sql {
  if (basedOn === undefined) return sql`true`;
  return sql`(annotation_state = 'in_progress' OR ifNull(${LAST_SUBMISSION_ID}, ${NO_SUBMISSION}) = ${basedOn ?? ''})`;
}

export async function submit(
  db: Connection,
  key: ItemKey,
  submission: Submission,
  actor: ActorAndTime,
): Promise<{ counted: boolean }> {
  const { userId, now } = actor;
  const repeats = sql`annotator_id = ${userId} AND has(submission_ids, ${submission.id})`;
  const isApplied = (row: ProgressRow): boolean =>
    row.annotator_id === userId && row.submission_ids.includes(submission.id);
  const [itemContext, rows] = await Promise.all([
    loadQueueAndItem(db, key, actor),
    selectProgress(db, key, sql`item_id = ${key.item_id} OR ${repeats}`),
  ]);
  const earlier = rows.find(isApplied);
  checkSubmissionId(submission.id, key.item_id, earlier);
  const { item } = itemContext;
  const { kept = [] } = submission;
  // A submission also replaces what the annotator has added to this queue through the feedback routes.
  const findDirect = (written: Sql): Promise<string[]> =>
    db.column(sql`
      SELECT id FROM feedback WHERE ${isInQueue(key)} AND call_id = ${item.call_id} AND wb_user_id = ${userId}
        AND empty(attempt_id) AND ${IS_ANSWER_OR_NOTE} AND ${written} AND id NOT IN (${kept.map(({ id }) => id)})`);
  const finish = async (own: ProgressRow, direct: string[]): Promise<{ counted: boolean }> => {
    if (direct.length > 0) await purgeFeedback(db, key.project_id, direct);
    await logCallChange(db, toWorkChange(key, item.call_id, now));
    return { counted: own.submissions_counted[own.submission_ids.indexOf(submission.id)] === true };
  };
  const { queue } = itemContext;
  // The first try may have been interrupted just after its commit. But after a change of rubric, older rows without an
  // attempt may be answers that a later submission has kept.
  if (earlier && queue.rubric_version > 1) return finish(earlier, []);
  if (earlier) return finish(earlier, await findDirect(sql`created_at < ${timeSql(earlier.updated_at)}`));

  const check = (own: ProgressRow | undefined): void => checkRevision(submission, own);
  check(rows.find((row) => row.annotator_id === userId && row.item_id === key.item_id));
  const changes = submission.rubricVersion === queue.rubric_version ? [] : await readRubricChanges(db, key);
  const outdated = isOutdated(submission, queue, changes);

  const attemptId = uuid();
  const [direct] = await Promise.all([
    findDirect(sql`true`),
    insertFeedback(db, submission.feedback, attemptId),
    // The same rows, now without an attempt, stay visible whichever attempt the progress row names.
    insertFeedback(db, kept),
  ]);
  const assignments = (counted: boolean): Sql => sql`
    ${progressAssignments(buildProgress(submission.state, counted, itemContext), submission.durationMs, now)}, attempt_id = ${attemptId},
    submission_ids = arrayPushBack(submission_ids, ${submission.id}), submissions_counted = arrayPushBack(submissions_counted, ${counted})`;
  const own = await changeProgressRow(db, itemContext, rows, {
    takesSlot: (records) => submissionCounts({ state: submission.state, outdated }, itemContext, records),
    assignments,
    // A repeat of this submission may arrive first through another server.
    notYetApplied: sql`NOT has(submission_ids, ${submission.id}) AND ${seesAllWork(submission)}`,
    isApplied,
    check,
  });
  return finish(own, direct);
}

export async function setProgress(db: Connection, key: ItemKey, target: string, actor: ActorAndTime): Promise<void> {
  const { userId, now } = actor;
  const [itemContext, rows] = await Promise.all([
    loadQueueAndItem(db, key, actor),
    selectProgress(db, key, sql`item_id = ${key.item_id}`),
  ]);
  const own = rows.find((row) => row.annotator_id === userId && row.deleted_at === null);
  const state = progressTransition(own?.annotation_state, target);
  if (!state) return;
  await changeProgressRow(db, itemContext, rows, {
    takesSlot: (records) => stateTakesSlot(state, itemContext, records),
    assignments: (hasSlot) =>
      sql`${progressAssignments(buildProgress(state, hasSlot, itemContext), null, now)}, claim_turn = ${uuid()}`,
    notYetApplied: sql`annotation_state = 'in_progress'`,
    isApplied: (row) => row.deleted_at === null && progressTransition(row.annotation_state, target) === undefined,
  });
  await logCallChange(db, toWorkChange(key, itemContext.item.call_id, now));
}
