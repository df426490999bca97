import { setTimeout as sleep } from 'node:timers/promises';
import sql, { raw } from 'sql-template-tag';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';

const TIMEOUT_MS = 30_000;
const POLL_MS = 50;

/**
 * Items and progress are left to ClickHouse's merges. They hold no logged or typed text, and annotators update them all
 * the time.
 */
const WIPED_TABLES = [
  'calls',
  'staged_calls',
  'span_events',
  'feedback',
  'contents',
  'objects',
  'object_labels',
  'annotation_queues',
];

const ON_ERASED_CALLS = sql`(project_id, call_id) IN (SELECT project_id, id FROM deleted_calls WHERE erased)`;

/** Makes ClickHouse rewrite the parts that hold deleted rows. */
export async function wipe(db: Connection): Promise<void> {
  for (const table of WIPED_TABLES) {
    if (table !== 'calls') await db.run(sql`ALTER TABLE ${raw(table)} APPLY PATCHES`);
    await db.run(sql`ALTER TABLE ${raw(table)} APPLY DELETED MASK`);
  }
  const isFinished = await waitForMutations(db);
  // A submission that found its item just before the erase has stored its answers by now.
  if ((await db.number(sql`SELECT count() FROM feedback WHERE ${ON_ERASED_CALLS}`)) > 0) {
    for (const table of [PROGRESS, sql`feedback`]) await db.run(sql`DELETE FROM ${table} WHERE ${ON_ERASED_CALLS}`);
    return wipe(db);
  }
  if (!isFinished) throw new Error('ClickHouse is still rewriting the parts.');
}

async function waitForMutations(db: Connection): Promise<boolean> {
  const unfinished = sql`SELECT count() FROM system.mutations WHERE database = currentDatabase() AND NOT is_done`;
  const deadline = performance.now() + TIMEOUT_MS;
  while ((await db.number(unfinished)) > 0) {
    if (performance.now() > deadline) return false;
    await sleep(POLL_MS);
  }
  return true;
}
