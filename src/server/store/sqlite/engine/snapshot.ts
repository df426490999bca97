import type { SqliteLocation } from '../../store.ts';
import { databaseFile } from '../connection.ts';
import { checkFormat } from '../migrate.ts';
import { Database } from './binding.ts';

export function sqliteStoreExists(location: SqliteLocation): boolean {
  return checkFormat(databaseFile(location)) > 0;
}

/**
 * Copies a snapshot of the store into the empty file `target`, without migrating it. This is one read, which blocks no
 * writer. SQLite's backup API would start again after every commit.
 */
export function writeSnapshot(location: SqliteLocation, target: string): void {
  const database = new Database(databaseFile(location), { fileMustExist: true });
  try {
    database.prepare('VACUUM INTO ?').run(target);
  } finally {
    database.close();
  }
}
