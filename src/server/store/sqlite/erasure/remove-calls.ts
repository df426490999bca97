import { setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { toSpanId } from '../../../../domain/calls/span-ids.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { ContentKind } from '../../interfaces/content-store.ts';
import type { Batch } from '../engine/batches.ts';
import { type Connection, sqlList } from '../connection.ts';
import { dropClaims } from '../work/progress.ts';
import { ATTACHMENTS } from './call-records.ts';
import { selectItemIds } from './deleted-calls.ts';
import { removeInSteps } from './remove-in-steps.ts';
import { planDeletionSteps } from '../../rules/erasure.ts';

const CALLS_PER_STEP = 20;

export function deleteCalls(db: Connection, projectId: string, callIds: string[], now: string): Promise<void> {
  return removeInSteps(db, projectId, (batch) =>
    forEachStep(db, batch, projectId, callIds, (ids) => deleteCallsStep(db, projectId, ids, now)),
  );
}

export function eraseCalls(db: Connection, projectId: string, callIds: string[], now: string): Promise<void> {
  return removeInSteps(db, projectId, async (batch) => {
    await forEachStep(db, batch, projectId, callIds, (ids) => {
      deleteCallsStep(db, projectId, ids, now);
      eraseWork(db, projectId, ids);
    });
    // Submissions have no index by item, so they are looked for once, without the write lock.
    const orphans = db.column<number>(sql`
      SELECT rowid FROM submissions WHERE queue_id IN (SELECT id FROM annotation_queues WHERE project_id = ${projectId})
        AND item_id NOT IN (SELECT id FROM annotation_queue_items)`);
    await batch.each(orphans, (rowid) => db.run(sql`DELETE FROM submissions WHERE rowid = ${rowid}`));
  });
}

export function removeContents(db: Connection, projectId: string, kind: ContentKind, digests: string[]): Promise<void> {
  return removeInSteps(db, projectId, (batch) =>
    batch.each(digests, (digest) =>
      db.run(sql`DELETE FROM contents WHERE project_id = ${projectId} AND kind = ${kind} AND digest = ${digest}`),
    ),
  );
}

async function forEachStep(
  db: Connection,
  batch: Batch,
  projectId: string,
  callIds: string[],
  step: (callIds: string[]) => void,
): Promise<void> {
  const steps = planDeletionSteps(callIds, CALLS_PER_STEP);
  await batch.each(steps, step);
  // A running add may have hidden items of these calls that are about to become visible, so the steps are repeated
  // after it.
  const isAdding = (): boolean =>
    db.number(sql`
      SELECT 1 FROM open_batches WHERE lease_until > ${Date.now()}
        AND scope IN (SELECT 'items of ' || id FROM annotation_queues WHERE project_id = ${projectId})`) > 0;
  while (isAdding()) await sleep(25);
  await batch.each(steps, step);
}

function deleteCallsStep(db: Connection, projectId: string, callIds: string[], now: string): void {
  const calls = sql`project_id = ${projectId} AND id IN ${sqlList(callIds)}`;
  db.run(sql`
    INSERT OR REPLACE INTO deleted_calls SELECT project_id, id, parent_id, 0, ${ATTACHMENTS} FROM calls AS c WHERE ${calls}`);
  db.run(sql`DELETE FROM calls WHERE ${calls}`);
  db.run(sql`DELETE FROM span_events WHERE project_id = ${projectId} AND span_id IN ${sqlList(callIds.map(toSpanId))}`);
  const itemIds = sqlList(db.column<string>(selectItemIds(projectId, callIds)));
  db.run(sql`
    UPDATE annotation_queue_items SET deleted_at = ${now}, updated_at = ${now}, removed_with_call = 1
    WHERE id IN ${itemIds} AND deleted_at IS NULL`);
  dropClaims(db, sql`item_id IN ${itemIds}`);
}

/** The items have left their queues' tallies already, when their calls were deleted. */
function eraseWork(db: Connection, projectId: string, callIds: string[]): void {
  const itemIds = sqlList(db.column<string>(selectItemIds(projectId, callIds)));
  db.run(sql`
    DELETE FROM follow_ups WHERE (queue_id, annotator_id, position) IN (
      SELECT i.queue_id, p.annotator_id, i.position FROM annotation_queue_items AS i
      CROSS JOIN ${PROGRESS} AS p ON p.item_id = i.id WHERE i.id IN ${itemIds})`);
  db.run(sql`DELETE FROM ${PROGRESS} WHERE item_id IN ${itemIds}`);
  db.run(sql`DELETE FROM annotation_queue_items WHERE id IN ${itemIds}`);
  db.run(sql`DELETE FROM feedback WHERE project_id = ${projectId} AND call_id IN ${sqlList(callIds)}`);
  db.run(sql`
    UPDATE deleted_calls SET erased = 1, attachments = '[]' WHERE project_id = ${projectId} AND id IN ${sqlList(callIds)}`);
}
