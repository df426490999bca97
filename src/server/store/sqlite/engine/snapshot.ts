import Database from 'better-sqlite3';
import type { SqliteLocation } from '../../store.ts';
import { databaseFile } from '../connection.ts';
import { checkFormat } from '../migrate.ts';

export function sqliteStoreExists(location: SqliteLocation): boolean {
  return checkFormat(databaseFile(location)) > 0;
}

/**
 * Copies the store as of one moment into the empty file `target`, in the format that it has. It is one read, which
 * holds up no writer; SQLite's backup API would start again after each of their commits.
 */
export function writeSnapshot(location: SqliteLocation, target: string): void {
  const database = new Database(databaseFile(location), { fileMustExist: true });
  try {
    database.prepare('VACUUM INTO ?').run(target);
  } finally {
    database.close();
  }
}
