import { randomBytes } from 'node:crypto';
import { link, lstat, open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { isDiskFullError } from '../../store/disk-full.ts';
import { sqliteStoreExists, writeSnapshot } from '../../store/sqlite/engine/snapshot.ts';
import type { SqliteLocation } from '../../store/store.ts';

/**
 * Copies the SQLite store to the absolute path `file`, which appears whole or not at all. Returns its size in bytes.
 */
export async function backUp(location: SqliteLocation, file: string): Promise<number> {
  if (!sqliteStoreExists(location)) throw new Error('there is no Heddle data in that folder; check --data.');
  await requireUnusedPath(file);
  const folder = await stat(dirname(file)).catch(() => undefined);
  if (!folder?.isDirectory()) throw new Error(`there is no folder ${dirname(file)}.`);
  const partial = `${file}.${randomBytes(4).toString('hex')}.partial`;
  try {
    await writeFile(partial, '', { flag: 'wx', mode: 0o600 });
    writeSnapshot(location, partial);
    await flush(partial, 'r+');
    // A hard link never overwrites a file, even one that was just made. Without hard links, the path is checked before
    // a rename.
    await link(partial, file).catch(() => requireUnusedPath(file).then(() => rename(partial, file)));
  } catch (error) {
    throw isDiskFullError(error) ? new Error(`there is no room for ${file}.`, { cause: error }) : error;
  } finally {
    await rm(partial, { force: true });
  }
  // Not every system can flush a folder.
  await flush(dirname(file), 'r').catch(() => undefined);
  return (await stat(file)).size;
}

async function requireUnusedPath(file: string): Promise<void> {
  if (await lstat(file).catch(() => undefined)) throw new Error(`${file} exists already; choose another name.`);
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}
