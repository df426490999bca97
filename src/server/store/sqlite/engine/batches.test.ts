import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../../../testing/client.ts';
import { testServer } from '../../../testing/test-server.ts';
import { Database } from './binding.ts';

const stamp = { userId: 'local', now: '2026-01-01T00:00:00.000Z' };
const started_at = '2026-01-01T00:00:00.000000Z';
const calls = (...ids) =>
  ids.map((id) => ({
    start: { project_id: PROJECT, id, trace_id: id, op_name: 'op', started_at, inputs: {}, attributes: {} },
  }));
const listed = async (api) => (await api.post('/calls/stream_query')).map((call) => call.id);

test('an import is hidden until it ends, and leaves nothing if it fails', async () => {
  const { api, store } = await testServer();
  async function* chunks(end) {
    yield calls('a', 'b');
    expect(await listed(api)).toEqual([]);
    yield end();
  }
  const broken = () => {
    throw new Error('line 3');
  };
  await expect(store.calls.import(PROJECT, chunks(broken), stamp)).rejects.toThrow('line 3');
  expect(await store.projects.list()).toEqual([]);
  expect(
    await store.calls.import(
      PROJECT,
      chunks(() => calls('c', 'a')),
      stamp,
    ),
  ).toEqual({ added: 3, duplicates: 1 });
  expect(await listed(api)).toEqual(['a', 'b', 'c']);
});

test('an import whose lease has run out is discarded by the next, and cannot finish', async () => {
  const { api, store, dataDir } = await testServer();
  async function* next() {
    yield calls('b');
  }
  async function* stalling() {
    yield calls('a', 'b');
    new Database(join(dataDir, 'heddle.db')).exec('UPDATE open_batches SET lease_until = 0').close();
    expect(await store.calls.import(PROJECT, next(), stamp)).toEqual({ added: 1, duplicates: 0 });
  }
  await expect(store.calls.import(PROJECT, stalling(), stamp)).rejects.toThrow('nothing was stored');
  expect(await listed(api)).toEqual(['b']);
});
