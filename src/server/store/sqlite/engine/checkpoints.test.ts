import { statSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchDir } from '../../../testing/scratch.ts';
import { checkpoint, scheduleCheckpoints } from './checkpoints.ts';
import { Connection, databaseFile } from '../connection.ts';

test('a long log is cut short once nobody writes, and never in a commit', async () => {
  const file = databaseFile({ dataDir: scratchDir() });
  const db = new Connection(file);
  db.database.exec('PRAGMA journal_mode = WAL; CREATE TABLE files (bytes)');
  const other = new Connection(file);
  vi.useFakeTimers();
  const stop = scheduleCheckpoints(db, async (mode) => checkpoint(other, mode));
  onTestFinished(() => {
    stop();
    vi.useRealTimers();
    for (const { database } of [db, other]) database.close();
  });
  const logBytes = () => statSync(`${file}-wal`).size;

  db.database.exec('INSERT INTO files VALUES (zeroblob(70000000))');
  await vi.advanceTimersByTimeAsync(1000);
  db.database.exec("INSERT INTO files VALUES ('small')");
  await vi.advanceTimersByTimeAsync(1000);
  expect(logBytes()).toBeGreaterThan(70_000_000);

  await vi.advanceTimersByTimeAsync(600_000);
  expect(logBytes()).toBe(0);
  expect(db.database.prepare('SELECT count(*) FROM files').pluck().get()).toBe(2);
});
