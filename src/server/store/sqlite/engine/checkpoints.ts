// Copying the write-ahead log into the database file takes tens of milliseconds, and so does truncating a long log.
// Left to itself, SQLite would do both during some annotator's commit.
import { statSync } from 'node:fs';
import type { Connection } from '../connection.ts';

const INTERVAL_MS = 1000;
const LONGEST_LOG_PAGES = 262_144;
const LOG_BYTES_KEPT = 64 * 1024 * 1024;
const QUIET_MS = 5000;

type Mode = 'copy' | 'truncate';

export function checkpoint(db: Connection, mode: Mode): void {
  // Truncating takes the write lock, and must not keep it while it waits for a reader.
  db.withoutWaiting(() => db.database.pragma(`wal_checkpoint(${mode === 'truncate' ? 'TRUNCATE' : 'PASSIVE'})`));
}

/** The log grows for as long as a backup or a long query reads, and would keep that size. */
function isLongAndQuiet({ database }: Connection): boolean {
  const log = statSync(`${database.name}-wal`, { throwIfNoEntry: false });
  return log !== undefined && log.size > LOG_BYTES_KEPT && Date.now() - log.mtimeMs > QUIET_MS;
}

/** Runs the checkpoints for what `db` writes on a worker thread. Returns a function that stops them. */
export function scheduleCheckpoints(db: Connection, runOnWorker: (mode: Mode) => Promise<void>): () => void {
  // The log restarts only after a checkpoint with no write during it. So under steady writes, `db` must make some
  // checkpoints itself.
  db.database.pragma(`wal_autocheckpoint = ${LONGEST_LOG_PAGES}`);
  let checkpointed = 0;
  let busy = false;
  const timer = setInterval(() => {
    const changes = db.ownWrites();
    const mode = changes !== checkpointed ? 'copy' : isLongAndQuiet(db) ? 'truncate' : undefined;
    if (busy || !mode) return;
    busy = true;
    // A checkpoint that fails, for example on a full disk, is tried again.
    void runOnWorker(mode)
      .then(() => (checkpointed = changes))
      .catch(() => undefined)
      .finally(() => (busy = false));
  }, INTERVAL_MS).unref();
  return () => clearInterval(timer);
}
