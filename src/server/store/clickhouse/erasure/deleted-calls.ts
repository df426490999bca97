// Ordinary writes use this file to check for deleted calls. A call gets one row when it is deleted, and another when it
// is erased.
import sql, { type Sql } from 'sql-template-tag';
import { splitIntoChunks } from '../../chunks.ts';
import { timeSql, type Connection } from '../connection.ts';

/** The number is limited, because the parameters of a write are sent in its URL. */
export const IDS_PER_STATEMENT = 2000;

export async function findDeletedCalls(
  db: Connection,
  projectId: string,
  callIds: string[],
  condition: Sql = sql`true`,
): Promise<Set<string>> {
  const deleted = new Set<string>();
  for (const ids of splitIntoChunks(callIds, IDS_PER_STATEMENT)) {
    const query = sql`SELECT id FROM deleted_calls WHERE project_id = ${projectId} AND id IN (${ids}) AND ${condition}`;
    for (const id of await db.column<string>(query)) deleted.add(id);
  }
  return deleted;
}

/**
 * Restores deleted calls that an import has stored again. They count as deleted until the last statement, so an
 * interrupted restore can be repeated.
 */
export async function restoreDeletedCalls(
  db: Connection,
  projectId: string,
  callIds: string[],
  now: string,
): Promise<void> {
  for (const ids of splitIntoChunks(callIds, IDS_PER_STATEMENT)) {
    await db.run(sql`
      UPDATE annotation_queue_items SET deleted_at = NULL, removed_with_call = false, updated_at = ${timeSql(now)}
      WHERE project_id = ${projectId} AND call_id IN (${ids}) AND removed_with_call`);
    await db.run(sql`DELETE FROM deleted_calls WHERE project_id = ${projectId} AND id IN (${ids})`);
  }
}

/** Takes the items of deleted calls out of their queues. */
export function removeItemsWithCalls(db: Connection, projectId: string, callIds: string[], now: string): Promise<void> {
  return db.run(sql`
    UPDATE annotation_queue_items SET deleted_at = ${timeSql(now)}, updated_at = ${timeSql(now)}, removed_with_call = true
    WHERE project_id = ${projectId} AND call_id IN (${callIds}) AND deleted_at IS NULL`);
}
