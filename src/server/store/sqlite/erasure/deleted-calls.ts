// Ordinary writes use this file to check for deleted calls.
import sql, { type Sql } from 'sql-template-tag';
import { type Connection, sqlList } from '../connection.ts';

export function findDeletedCalls(db: Connection, projectId: string, callIds: string[]): string[] {
  return db.column(sql`SELECT id FROM deleted_calls WHERE project_id = ${projectId} AND id IN ${sqlList(callIds)}`);
}

export function isErasedCall(db: Connection, projectId: string, callId: string): boolean {
  return db.number(sql`SELECT erased FROM deleted_calls WHERE project_id = ${projectId} AND id = ${callId}`) === 1;
}

/**
 * Selects the ids of the calls' items in all queues, including removed ones. Items of an unfinished add are left out.
 */
export function selectItemIds(projectId: string, callIds: string[]): Sql {
  return sql`SELECT i.id FROM annotation_queues AS q CROSS JOIN ${sqlList(callIds)} AS wanted
    CROSS JOIN annotation_queue_items AS i ON i.queue_id = q.id AND i.call_id = wanted.value
    WHERE q.project_id = ${projectId} AND +i.position <= q.last_position`;
}

/** Restores deleted calls that an import has stored again. */
export function restoreDeletedCalls(db: Connection, projectId: string, callIds: string[], now: string): void {
  db.run(sql`DELETE FROM deleted_calls WHERE project_id = ${projectId} AND id IN ${sqlList(callIds)}`);
  db.run(sql`
    UPDATE annotation_queue_items SET deleted_at = NULL, removed_with_call = 0, updated_at = ${now}
    WHERE id IN (${selectItemIds(projectId, callIds)}) AND removed_with_call`);
}
