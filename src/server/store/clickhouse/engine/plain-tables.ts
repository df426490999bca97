import sql, { raw } from 'sql-template-tag';
import { groupBy } from '../../../../domain/group-by.ts';
import type { CallChange } from '../../interfaces/automation-store.ts';
import { selectWatcher, toChangeRows } from '../../sql/automation-store.ts';
import type { PlainTables } from '../../sql/plain-tables.ts';
import { Connection } from '../connection.ts';

export function plainTables(db: Connection): PlainTables {
  return {
    all: (query) => db.all(query),
    run: (statement) => db.run(statement),
    insertOnce: async (table, row) => {
      if ((await db.number(sql`SELECT count() FROM ${raw(table)} WHERE id = ${row.id}`)) === 0)
        await db.insert(table, [row], row.id);
    },
    upsert: (table, rows) => db.insert(table, rows),
    latest: (table) => raw(`${table} FINAL`),
    list: (values) => sql`(${values})`,
  };
}

export async function isWatched(db: Connection, projectId: string): Promise<boolean> {
  return (await db.number(selectWatcher(sql`automation_records FINAL`, projectId))) > 0;
}

/** Call this after the change is made, and again when an interrupted request is repeated. */
export function logCallChange(db: Connection, change: Omit<CallChange, 'id'>): Promise<void> {
  return db.batch(logCallChanges, change);
}

async function logCallChanges(db: Connection, changes: Omit<CallChange, 'id'>[]): Promise<() => void> {
  for (const [projectId, ofProject] of groupBy(changes, (change) => change.project_id)) {
    const rows = ofProject.flatMap(toChangeRows);
    if (rows.length > 0 && (await isWatched(db, projectId))) await db.insert('call_changes', rows);
  }
  return () => undefined;
}
