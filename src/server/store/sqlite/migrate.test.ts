import { expect, test } from 'vitest';
import { scratchDir } from '../../testing/scratch.ts';
import { testServer } from '../../testing/test-server.ts';
import { databaseFile } from './connection.ts';
import { Database } from './engine/binding.ts';
import { MIGRATIONS } from './migrate.ts';

/** Makes a store of the first format with the data of `dataDir`, in the tables that this format had. */
function inFirstFormat(dataDir: string) {
  const location = { dataDir: scratchDir() };
  const old = new Database(databaseFile(location));
  old.exec(`${MIGRATIONS[0]}; PRAGMA application_id = 0x4865646c; PRAGMA user_version = 1`);
  const tables = old.prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'");
  const names = tables.pluck().all();
  old.prepare('ATTACH ? AS today').run(databaseFile({ dataDir }));
  for (const name of names) {
    const columns = old.prepare("SELECT group_concat(name) FROM pragma_table_info(?, 'main')").pluck().get(name);
    old.exec(`INSERT INTO main.${name} SELECT ${columns} FROM today.${name}`);
  }
  old.close();
  return location;
}

test('a store of the first format opens whole, and goes on counting where it left off', async () => {
  const { api, dataDir } = await testServer({ location: { dataDir: scratchDir() } });
  const queue = await api.seedQueue({ calls: 5, scorers: { good: { type: 'boolean' } } });
  await api.complete(queue, queue.itemIds[0], { good: true }, { note: 'Fine' });
  await api.complete(queue, queue.itemIds[1], { good: false });
  await api.skip(queue, queue.itemIds[2]);

  const { api: upgraded } = await testServer({ location: inFirstFormat(dataDir) });
  expect(await upgraded.get(`${queue.path}/export`)).toEqual(await api.get(`${queue.path}/export`));
  expect(await upgraded.post(`${queue.path}/claims`)).toMatchObject({ completed_by_me: 2, skipped_by_me: 1 });
  await upgraded.complete(queue, queue.itemIds[3], { good: true });
  expect(await upgraded.post(`${queue.path}/claims`)).toMatchObject({ completed_by_me: 3 });
});

test('raising the annotators per item tells requeued work from extras in a store that has no marks of requeuing', async () => {
  const { signUp, dataDir } = await testServer({ location: { dataDir: scratchDir() } });
  const [manager, annotator] = [await signUp('Manager', 'manager'), await signUp('Annotator', 'annotator')];
  const queue = await manager.seedQueue({ calls: 2 });
  for (const id of queue.itemIds) for (const who of [manager, annotator]) await who.complete(queue, id, { good: true });
  await manager.post(`${queue.path}/items/requeue`, { item_ids: [queue.itemIds[0]] });

  const upgraded = (await testServer({ location: inFirstFormat(dataDir) })).api.withKey(manager.key);
  await upgraded.put(queue.path, { annotators_per_item: 2 });
  expect((await upgraded.get(`${queue.path}/export`)).map((row) => row.counted)).toEqual([false, false, true, true]);
});
