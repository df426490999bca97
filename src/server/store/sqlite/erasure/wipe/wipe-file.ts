// SQLite leaves copies of rows in free pages, in the gaps within pages and in its log. `secure_delete` misses those that
// were made when a page was split, and `VACUUM` holds the write lock while it rewrites the whole file. So the unused
// bytes are overwritten in place. That is safe while a read is open, because SQLite then keeps every later write in the
// log and leaves the file as it is.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { Connection } from '../../connection.ts';
import { zeroUnusedBytes } from './zero-unused-bytes.ts';

const TIMEOUT_MS = 15_000;
const RETRY_MS = 20;
/**
 * Below this page count, the link at the start of an overflow page cannot be mistaken for the type of a b-tree page.
 */
const MAX_PAGES = 2 ** 25;
/** SQLite keeps its locks on the page at this offset, and stores nothing there. */
const LOCK_OFFSET = 2 ** 30;
const LOG_HEADER_BYTES = 32;
const FRAME_HEADER_BYTES = 24;

/** Closing a file drops all of a process's locks on it, so this must run in a process that has no other connection. */
export async function wipeFile(file: string): Promise<void> {
  const descriptor = openSync(file, 'r+');
  const [writer, reader] = [new Connection(file), new Connection(file)];
  try {
    const hasPlainPages =
      writer.number(sql`PRAGMA auto_vacuum`) === 0 && writer.number(sql`PRAGMA page_count`) < MAX_PAGES / 2;
    if (hasPlainPages) await wipePages(writer, reader, descriptor);
    else writer.database.exec('VACUUM');
    await retry(() => emptyLog(writer));
  } finally {
    reader.database.close();
    writer.database.close();
    closeSync(descriptor);
  }
}

async function wipePages(writer: Connection, reader: Connection, descriptor: number): Promise<void> {
  const pageSize = writer.number(sql`PRAGMA page_size`);
  /** Begins a new read, and returns how many pages the database has. */
  const holdFile = (): number => {
    reader.run(sql`BEGIN`);
    return reader.number(sql`PRAGMA page_count`);
  };
  const zero = (pageNumbers: number[], pageCount: number): void => {
    const stored = pageNumbers.filter((page) => page <= pageCount && (page - 1) * pageSize !== LOCK_OFFSET);
    zeroUnusedBytes(descriptor, pageSize, stored);
  };

  // The long pass reads the whole file, while others go on writing.
  let pageCount = 0;
  await retry(
    () => emptyLog(reader) && writer.write(() => checkpoint(reader, 'PASSIVE') && (pageCount = holdFile()) > 0),
  );
  zero(
    Array.from({ length: pageCount }, (_, at) => at + 1),
    pageCount,
  );

  // Pages that others wrote meanwhile may carry old bytes from their caches, so a short pass wipes those under the
  // write lock.
  const written = new Set<number>();
  await retry(() =>
    writer.write(() => {
      for (const page of readLoggedPages(writer.database.name, pageSize)) written.add(page);
      reader.run(sql`COMMIT`);
      const isFileCurrent = checkpoint(reader, 'PASSIVE');
      pageCount = holdFile();
      if (!isFileCurrent) return false;
      zero([...written], pageCount);
      // Any commit makes the other connections drop their caches.
      writer.database.pragma(`user_version = ${writer.number(sql`PRAGMA user_version`)}`);
      return true;
    }),
  );
  reader.run(sql`COMMIT`);
}

/** Truncating the log takes the write lock, so most of the log is first copied without it. */
function emptyLog(db: Connection): boolean {
  checkpoint(db, 'PASSIVE');
  return checkpoint(db, 'TRUNCATE');
}

/** Returns whether the whole log is now in the file. It never waits, because writers may be waiting for it. */
function checkpoint(db: Connection, mode: 'PASSIVE' | 'TRUNCATE'): boolean {
  let isComplete = false;
  db.withoutWaiting(() => {
    const [result] = db.database.pragma(`wal_checkpoint(${mode})`) as Record<'busy' | 'log' | 'checkpointed', number>[];
    isComplete = result?.busy === 0 && result.log === result.checkpointed;
  });
  return isComplete;
}

function* readLoggedPages(file: string, pageSize: number): Generator<number> {
  const log = openSync(`${file}-wal`, 'r');
  try {
    const number = Buffer.alloc(4);
    const frameBytes = FRAME_HEADER_BYTES + pageSize;
    const { size } = fstatSync(log);
    for (let at = LOG_HEADER_BYTES; at + frameBytes <= size; at += frameBytes) {
      readSync(log, number, 0, number.length, at);
      if (number.readUInt32BE() > 0) yield number.readUInt32BE();
    }
  } finally {
    closeSync(log);
  }
}

async function retry(attempt: () => boolean): Promise<void> {
  const deadline = performance.now() + TIMEOUT_MS;
  while (!attempt()) {
    if (performance.now() > deadline) throw new Error('A long read, such as a backup, still needs the old data.');
    await sleep(RETRY_MS);
  }
}
