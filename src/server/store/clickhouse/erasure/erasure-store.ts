// A lightweight DELETE hides rows at once. `wipe` then has ClickHouse rewrite the parts that hold them.
import sql, { empty, raw, type Sql } from 'sql-template-tag';
import { toSpanId } from '../../../../domain/calls/span-ids.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { ErasureStore } from '../../interfaces/erasure-store.ts';
import { planDeletionSteps } from '../../rules/erasure.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';
import { dropClaims } from '../work/progress.ts';
import { ATTACHMENTS, findWithDescendants, readRecords } from './call-records.ts';
import { findDeletedCalls, IDS_PER_STATEMENT, removeItemsWithCalls } from './deleted-calls.ts';
import { searchRecords } from './search-records.ts';
import { wipe } from './wipe.ts';

/** Items are deleted first, so that no more work can be stored on them. */
const WORK_TABLES = ['annotation_queue_items', PROGRESS.sql, 'feedback', 'follow_ups'];
const PROJECT_TABLES = [
  'jobs',
  'automation_records',
  'call_changes',
  'calls',
  'staged_calls',
  'deleted_calls',
  'span_events',
  'contents',
  'objects',
  'object_labels',
  'annotation_queues',
];

export function erasureStore(db: Connection): ErasureStore {
  return {
    findWithDescendants: (...args) => findWithDescendants(db, ...args),
    deleteCalls: (...args) => deleteCalls(db, ...args),
    findDeleted: async (projectId, callIds) => [...(await findDeletedCalls(db, projectId, callIds))],
    readRecords: (...args) => readRecords(db, ...args),
    searchRecords: (...args) => searchRecords(db, ...args),
    removeContents: async (projectId, kind, digests) => {
      for (const some of splitIntoChunks(digests, IDS_PER_STATEMENT))
        await deleteRows(db, 'contents', sql`project_id = ${projectId} AND kind = ${kind} AND digest IN (${some})`);
    },
    eraseCalls: (...args) => eraseCalls(db, ...args),
    eraseProject: (projectId) => eraseProject(db, projectId),
    wipe: () => wipe(db),
    // ClickHouse finishes a mutation by itself.
    needsWipe: () => Promise.resolve(false),
  };
}

function deleteRows(db: Connection, table: string, condition: Sql): Promise<void> {
  // The engine of `calls` takes no patch parts, so its rows are hidden by a mutation.
  const mode = table === 'calls' ? sql`SETTINGS lightweight_delete_mode = 'alter_update'` : empty;
  return db.run(sql`DELETE FROM ${raw(table)} WHERE ${condition} ${mode}`);
}

async function deleteCalls(db: Connection, projectId: string, callIds: string[], now: string): Promise<void> {
  for (const ids of planDeletionSteps(callIds, IDS_PER_STATEMENT)) {
    const calls = sql`project_id = ${projectId} AND id IN (${ids})`;
    await db.run(sql`
      INSERT INTO deleted_calls SELECT project_id, id, parent_id, false, ${ATTACHMENTS} FROM calls FINAL WHERE ${calls}`);
    await removeItemsWithCalls(db, projectId, ids, now);
    const claimedIn = await db.column<string>(sql`
      SELECT DISTINCT queue_id FROM ${PROGRESS} WHERE project_id = ${projectId} AND call_id IN (${ids})`);
    for (const queueId of claimedIn)
      await dropClaims(db, { project_id: projectId, queue_id: queueId }, sql`call_id IN (${ids})`);
    await deleteRows(db, 'span_events', sql`project_id = ${projectId} AND span_id IN (${ids.map(toSpanId)})`);
    for (const table of ['staged_calls', 'calls']) await deleteRows(db, table, calls);
  }
}

async function eraseCalls(db: Connection, projectId: string, callIds: string[], now: string): Promise<void> {
  await deleteCalls(db, projectId, callIds, now);
  for (const ids of splitIntoChunks(callIds, IDS_PER_STATEMENT)) {
    await db.run(sql`
      INSERT INTO deleted_calls SELECT DISTINCT project_id, id, parent_id, true, emptyArrayString() FROM deleted_calls
      WHERE project_id = ${projectId} AND id IN (${ids})`);
    for (const table of WORK_TABLES)
      await deleteRows(db, table, sql`project_id = ${projectId} AND call_id IN (${ids})`);
  }
}

/** The project stays listed until the last step, so that an interrupted erase can be repeated. */
async function eraseProject(db: Connection, projectId: string): Promise<void> {
  for (const table of [...WORK_TABLES, ...PROJECT_TABLES, 'credentials'])
    await deleteRows(db, table, sql`project_id = ${projectId}`);
  await db.run(sql`
    UPDATE accounts SET roles = mapFilter((project, role) -> project <> ${projectId}, roles)
    WHERE mapContains(roles, ${projectId})`);
  await deleteRows(db, 'projects', sql`id = ${projectId}`);
}
