import sql, { join, raw } from 'sql-template-tag';
import type { CallChange } from '../../interfaces/automation-store.ts';
import { selectWatcher, toChangeRows } from '../../sql/automation-store.ts';
import type { PlainTables } from '../../sql/plain-tables.ts';
import { Connection, sqlList } from '../connection.ts';
import { groupCommits } from './group-commit.ts';

/** The rows' keys are column names, and never a user's text. */
function insertRows(db: Connection, conflict: 'IGNORE' | 'REPLACE', table: string, rows: object[]): void {
  db.write(() => {
    for (const row of rows)
      db.run(
        sql`INSERT OR ${raw(`${conflict} INTO ${table} (${Object.keys(row).join()})`)} VALUES (${join(Object.values(row))})`,
      );
  });
}

export function plainTables(db: Connection): PlainTables {
  const inGroup = groupCommits(db);
  return {
    all: (query) => Promise.resolve().then(() => db.all(query)),
    run: (statement) => inGroup(() => void db.run(statement)),
    insertOnce: (table, row) => inGroup(() => insertRows(db, 'IGNORE', table, [row])),
    upsert: (table, rows) => inGroup(() => insertRows(db, 'REPLACE', table, rows)),
    latest: raw,
    list: sqlList,
  };
}

export function isWatched(db: Connection, projectId: string): boolean {
  return db.number(selectWatcher(sql`automation_records`, projectId)) > 0;
}

/** Call this in the transaction that makes the change. */
export function logCallChange(db: Connection, change: Omit<CallChange, 'id'>): void {
  if (isWatched(db, change.project_id)) insertRows(db, 'IGNORE', 'call_changes', toChangeRows(change));
}
