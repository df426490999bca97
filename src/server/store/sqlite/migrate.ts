import { existsSync } from 'node:fs';
import { isDiskFullError } from '../disk-full.ts';
import type { Connection } from './connection.ts';
import { Database } from './engine/binding.ts';
import { workbench } from './migrations/001-workbench.ts';
import { completionTallies } from './migrations/002-completion-tallies.ts';
import { deletedCalls } from './migrations/003-deleted-calls.ts';
import { requeueMarks } from './migrations/004-requeue-marks.ts';
import { threads } from './migrations/005-threads.ts';
import { spanEvents } from './migrations/006-span-events.ts';
import { rubrics } from './migrations/007-rubrics.ts';
import { serving } from './migrations/008-serving.ts';
import { jobs } from './migrations/009-jobs.ts';

/** The format's version is the number of these that have run. Never edit a released migration. */
export const MIGRATIONS = [
  workbench,
  completionTallies,
  deletedCalls,
  requeueMarks,
  threads,
  spanEvents,
  rubrics,
  serving,
  jobs,
];

/** This spells "Hedl", and is stored in the file's header. */
const APPLICATION_ID = 0x4865646c;

const NOT_OURS = 'heddle.db is not a Heddle database.';

/** Returns 0 for an empty file. */
function readFormatVersion(database: Database): number {
  // This is one statement, because another process may be creating the store right now.
  const { id, version, tables } = database
    .prepare(
      `SELECT application_id AS id, user_version AS version, (SELECT count(*) FROM sqlite_schema) AS tables
      FROM pragma_application_id, pragma_user_version`,
    )
    .get() as Record<'id' | 'version' | 'tables', number>;
  if (id !== APPLICATION_ID && (id !== 0 || version !== 0 || tables > 0)) throw new Error(NOT_OURS);
  if (version <= MIGRATIONS.length) return version;
  throw new Error(
    `heddle.db was written by a newer Heddle (format ${version}; this one reads up to ${MIGRATIONS.length}), so upgrade Heddle to open it.`,
  );
}

/**
 * Returns the file's format version, or 0 if it holds no store yet. A file that this Heddle cannot use is refused and
 * left untouched.
 */
export function checkFormat(file: string): number {
  if (!existsSync(file)) return 0;
  // On closing, a writable connection would copy a left-over log into the file, and a read-only one would leave a new
  // log behind.
  const database = new Database(file, { readonly: existsSync(`${file}-wal`) });
  try {
    return readFormatVersion(database);
  } catch (error) {
    // Even reading needs a small extra file beside the database.
    if (isDiskFullError(error)) throw new Error('its disk is full.', { cause: error });
    throw hasCode(error, 'SQLITE_NOTADB') ? new Error(NOT_OURS, { cause: error }) : error;
  } finally {
    database.close();
  }
}

export function migrate(db: Connection): void {
  // This runs every time, because a restored backup is not in WAL mode.
  turnOnWal(db);
  if (readFormatVersion(db.database) === MIGRATIONS.length) return;
  db.write(() => {
    // The version is read again under the lock, because another process may have migrated first.
    for (const migration of MIGRATIONS.slice(readFormatVersion(db.database))) db.database.exec(migration);
    db.database.pragma(`application_id = ${APPLICATION_ID}`);
    db.database.pragma(`user_version = ${MIGRATIONS.length}`);
  });
}

function turnOnWal(db: Connection): void {
  try {
    db.database.pragma('journal_mode = WAL');
  } catch (error) {
    if (!hasCode(error, 'SQLITE_BUSY')) throw error;
    // Another process is doing the same. The pragma does not wait for its lock, but a write does.
    db.write(() => undefined);
    turnOnWal(db);
  }
}

function hasCode(error: unknown, code: string): boolean {
  return error instanceof Database.SqliteError && error.code === code;
}
