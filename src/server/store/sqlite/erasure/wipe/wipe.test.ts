import { setImmediate as nextTurn } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { expect, onTestFinished, test } from 'vitest';
import { scratchDir } from '../../../../testing/scratch.ts';
import { findStoredText } from '../../../../testing/stored-text.ts';
import { Connection, databaseFile } from '../../connection.ts';
import { Database } from '../../engine/binding.ts';
import { migrate, MIGRATIONS } from '../../migrate.ts';
import { needsWipe, wipe } from './wipe.ts';

function open(location: { dataDir: string }) {
  const db = new Connection(databaseFile(location));
  onTestFinished(() => void db.database.close());
  migrate(db);
  return db;
}

test('a wipe takes every removed byte and changes no row, while another connection keeps writing', async () => {
  const location = { dataDir: scratchDir() };
  const [db, other] = [open(location), open(location)];
  other.database.exec(`PRAGMA synchronous = OFF;
    CREATE TABLE texts (id INTEGER PRIMARY KEY, text TEXT); CREATE INDEX by_text ON texts (text)`);
  const expected = new Map<number, string>();
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  // Rows grow, shrink and go in any order, so that pages split, merge, overflow and are used again.
  const change = (word: string) => {
    const id = below(1500) * 2 ** 20 - 2 ** 24;
    if (below(5) === 0) return expected.delete(id) && other.run(sql`DELETE FROM texts WHERE id = ${id}`);
    expected.set(id, `${below(1000)}${word.repeat(1 + below([5, 80, 1500][below(3)]!))}`);
    return other.run(sql`INSERT OR REPLACE INTO texts VALUES (${id}, ${expected.get(id)})`);
  };
  other.write(() => {
    for (let step = 0; step < 6000; step++) change(below(2) ? 'SECRET' : 'public');
    other.run(sql`DELETE FROM texts WHERE instr(text, 'SECRET')`);
    other.run(sql`INSERT INTO pending_wipes DEFAULT VALUES`);
  });
  for (const [id, text] of expected) if (text.includes('SECRET')) expected.delete(id);
  expect(await findStoredText(location, 'SECRET')).not.toEqual([]);

  const wiping = wipe(db);
  let isWiping = true;
  void wiping.finally(() => (isWiping = false)).catch(() => undefined);
  const write = () => other.write(() => change('public'));
  while (isWiping) await nextTurn().then(write);
  await wiping;
  // Old pages in the writer's cache must not come back either.
  for (let step = 0; step < 300; step++) write();

  expect(await findStoredText(location, 'SECRET')).toEqual([]);
  expect(needsWipe(db)).toBe(false);
  const fresh = open(location);
  expect(fresh.column(sql`PRAGMA integrity_check`)).toEqual(['ok']);
  const rows = fresh.all<{ id: number; text: string }>(sql`SELECT * FROM texts`);
  expect(new Map(rows.map(({ id, text }) => [id, text]))).toEqual(expected);
});

test('an upgrade removes the calls that the second format had only marked as deleted, and takes their items out', async () => {
  const location = { dataDir: scratchDir() };
  const old = new Database(databaseFile(location));
  old.exec(`${MIGRATIONS.slice(0, 2).join(';')}; PRAGMA application_id = 0x4865646c; PRAGMA user_version = 2;
    INSERT INTO contents VALUES ('a/b', 'file', 'digest', x'00');
    INSERT INTO calls (project_id, id, started_at, deleted_at, inputs) VALUES
      ('a/b', 'gone', 't', 't', '{"text": "${'SECRET'.repeat(3000)}", "files": {"image.png": "digest"}}'),
      ('a/b', 'kept', 't', NULL, '{}');
    INSERT INTO annotation_queues VALUES ('q', 'a/b', '', '', '[]', '[]', '[]', 1, 60, 0, 0, '[]', 2, '[]', 't', 'u', 't', NULL);
    INSERT INTO annotation_queue_items SELECT id, 'a/b', 'q', seq, 0, 0, 0, id, 't', NULL, '', '', '[]', NULL, 't', 'u', 't', NULL FROM calls;
    INSERT INTO item_tallies VALUES ('q', 0, 0, 0, 2)`);
  old.close();

  const db = open(location);
  await wipe(db);
  expect(await findStoredText(location, 'SECRET')).toEqual([]);
  expect(db.all(sql`SELECT id, attachments FROM deleted_calls`)).toEqual([{ id: 'gone', attachments: '["digest"]' }]);
  expect(db.column(sql`SELECT id FROM annotation_queue_items WHERE deleted_at IS NULL`)).toEqual(['kept']);
  expect(db.number(sql`SELECT items FROM item_tallies`)).toBe(1);
});
