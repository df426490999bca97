// What the ordinary writes need to know of deleted calls. A call has a row for its deletion, and one for its erasure.
import sql, { type Sql } from 'sql-template-tag';
import { splitIntoChunks } from '../../chunks.ts';
import { timeSql, type Connection } from '../connection.ts';

/** The parameters of a statement that writes travel in its URL. */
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

/** For deleted calls that an import has stored again. They count as deleted to the last, so a repeat does the rest. */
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
