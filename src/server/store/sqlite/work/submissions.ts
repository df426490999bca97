import sql from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import type { SlottedItem } from '../../../../domain/queues/item-slots.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import { type Progress, progressTransition } from '../../../../domain/queues/slots.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { ItemKey } from '../../interfaces/item-store.ts';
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
import { PROGRESS } from '../../sql/clauses.ts';
import { IS_ANSWER_OR_NOTE } from '../../sql/feedback-row.ts';
import { type Connection, sqlList } from '../connection.ts';
import { logCallChange } from '../engine/plain-tables.ts';
import { insertFeedback } from '../feedback/feedback.ts';
import { isItemInQueue } from '../items/read-items.ts';
import { readRubricChanges, requireQueue } from '../queues/queues.ts';
import { clearExpiredClaims, readItemProgress, updateItemSummaries } from './progress.ts';

type StoredItem = Pick<Item, 'id' | 'call_id' | 'deleted_at'> & SlottedItem;

export function requireItem(db: Connection, key: ItemKey): StoredItem {
  const item = db.get<Omit<StoredItem, 'tied' | 'gold'> & Record<'tied' | 'gold', number>>(sql`
    SELECT id, call_id, deleted_at, position, tied, gold FROM annotation_queue_items AS i WHERE id = ${key.item_id} AND ${isItemInQueue(key)}`);
  if (!item) throw noSuchItem(key.item_id);
  return { ...item, tied: item.tied === 1, gold: item.gold === 1 };
}

/** Returns the result that a submission had the first time, if this is a repeat. */
export function findEarlierResult(
  db: Connection,
  key: ItemKey,
  id: string,
  userId: string,
): { counted: boolean } | undefined {
  const earlier = db.get<{ item_id: string; counted: number }>(sql`
    SELECT item_id, counted FROM submissions WHERE queue_id = ${key.queue_id} AND annotator_id = ${userId} AND id = ${id}`);
  checkSubmissionId(id, key.item_id, earlier);
  return earlier && { counted: earlier.counted === 1 };
}

export function submit(
  db: Connection,
  key: ItemKey,
  submission: Submission,
  { userId, now }: ActorAndTime,
): { counted: boolean } {
  return db.write(() => {
    const earlier = findEarlierResult(db, key, submission.id, userId);
    if (earlier) return earlier;

    const queue = requireQueue(db, key);
    const item = requireItem(db, key);
    const records = readItemProgress(db, [item.id]);
    const own = records.find((record) => record.annotator_id === userId);
    checkRevision(submission, own);
    const context = { queue, item, userId, now };
    const changes = submission.rubricVersion === queue.rubric_version ? [] : readRubricChanges(db, key);
    const outdated = isOutdated(submission, queue, changes);
    const counted = submissionCounts({ state: submission.state, outdated }, context, records);

    db.run(sql`
      DELETE FROM feedback WHERE project_id = ${key.project_id} AND call_id = ${item.call_id} AND +queue_id = ${key.queue_id}
        AND wb_user_id = ${userId} AND ${IS_ANSWER_OR_NOTE}
        AND id NOT IN ${sqlList(submission.kept?.map(({ id }) => id) ?? [])}`);
    for (const row of submission.feedback) insertFeedback(db, row);
    writeProgress(db, key, buildProgress(submission.state, counted, context), submission.durationMs, now);
    logCallChange(db, toWorkChange(key, item.call_id, now));
    const content = submission.feedback.map(({ annotation_ref, payload }) => ({ annotation_ref, payload }));
    db.run(sql`
      INSERT INTO submissions VALUES (${key.queue_id}, ${userId}, ${submission.id}, ${item.id}, ${submission.state},
        ${Number(counted)}, ${now}, ${stringifyJson(content)})`);
    return { counted };
  });
}

export function setProgress(db: Connection, key: ItemKey, target: string, { userId, now }: ActorAndTime): void {
  db.write(() => {
    const queue = requireQueue(db, key);
    const item = requireItem(db, key);
    const records = readItemProgress(db, [item.id]);
    const own = records.find((record) => record.annotator_id === userId);
    const state = progressTransition(own?.annotation_state, target);
    if (!state) return;
    const context = { queue, item, userId, now };
    writeProgress(db, key, buildProgress(state, stateTakesSlot(state, context, records), context), null, now);
    logCallChange(db, toWorkChange(key, item.call_id, now));
  });
}

/** A revision keeps the record's place in the history and its first submission time, and adds to the time spent. */
function writeProgress(db: Connection, key: ItemKey, progress: Progress, durationMs: number | null, now: string): void {
  const turn = uuid();
  db.run(sql`
    INSERT INTO ${PROGRESS} (item_id, annotator_id, project_id, queue_id, annotation_state, counted, claim_expires_at,
      claim_turn, turn, duration_ms, submitted_at, created_at, updated_at)
    VALUES (${key.item_id}, ${progress.annotator_id}, ${key.project_id}, ${key.queue_id}, ${progress.annotation_state},
      ${Number(progress.counted)}, ${progress.claim_expires_at}, ${turn}, ${turn}, ${durationMs},
      ${progress.annotation_state === 'in_progress' ? null : now}, ${now}, ${now})
    ON CONFLICT DO UPDATE SET
      annotation_state = excluded.annotation_state, counted = excluded.counted, claim_expires_at = excluded.claim_expires_at,
      turn = iif(submitted_at IS NULL OR claim_expires_at IS NOT NULL, excluded.turn, turn),
      duration_ms = min(coalesce(duration_ms + excluded.duration_ms, duration_ms, excluded.duration_ms), ${Number.MAX_SAFE_INTEGER}),
      submitted_at = coalesce(submitted_at, excluded.submitted_at), updated_at = excluded.updated_at`);
  if (progress.counted || progress.claim_expires_at) clearExpiredClaims(db, [key.item_id], now);
  updateItemSummaries(db, [key.item_id]);
}
