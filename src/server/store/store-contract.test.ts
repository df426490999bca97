// These tests check both stores with racing requests and awkward values. The route tests check the rest.
import { expect, test } from 'vitest';
import { ExactNumber } from '../../domain/json/json.ts';
import { PROJECT } from '../testing/client.ts';
import { testLocation } from '../testing/test-location.ts';
import { testServer } from '../testing/test-server.ts';

/** Starts two servers together on one store. `race` gives each of several requests to one of them. */
async function pair() {
  const location = testLocation();
  const servers = await Promise.all([testServer({ location }), testServer({ location })]);
  const race = <T>(times: number, request: (server: (typeof servers)[0], at: number) => Promise<T>) =>
    Promise.all(Array.from({ length: times }, (_, at) => request(servers[at % 2], at)));
  return { ...servers[0], race };
}

const stampOf = (userId: string) => ({ userId, now: '2026-06-01T00:00:00.000Z' });

test('calls that are added at once become one item each, numbered without a gap', async () => {
  const { api, race } = await pair();
  const queue = await api.seedQueue({ calls: 0 });
  const ids = await api.logCalls(12);
  const reports = await race(5, (server, at) =>
    server.api.post(`${queue.path}/items`, { call_ids: ids.slice(at * 2, at * 2 + 4) }),
  );
  expect(reports.reduce((sum, report) => sum + report.added_count, 0)).toBe(12);
  const { rows } = await api.post(`${queue.path}/items/grid`);
  expect(rows.map((row) => row.position)).toEqual(ids.map((_, at) => at + 1));
  expect(rows.map((row) => row.call_id).sort()).toEqual(ids.sort());
});

test('rivals for the slots of one item fill them, and no more', async () => {
  const { api, race } = await pair();
  const queue = await api.seedQueue({ calls: 1, annotators_per_item: 2 });
  const key = { project_id: PROJECT, queue_id: queue.id };
  const claimed = await race(6, ({ store }, at) =>
    store.work.claim(key, { count: 1, exclude: [] }, stampOf(`claimant-${at}`)),
  );
  expect(claimed.flatMap(({ claims }) => claims)).toHaveLength(2);

  await api.post(`${queue.path}/items/requeue`, { item_ids: queue.itemIds });
  const submission = {
    id: 'once',
    state: 'completed' as const,
    feedback: [],
    scorerRefs: Object.values(queue.refs),
    durationMs: null,
  };
  const outcomes = await race(6, ({ store }, at) =>
    store.work.submit({ ...key, item_id: queue.itemIds[0] }, submission, stampOf(`hasty-${at}`)),
  );
  expect(outcomes.filter(({ counted }) => counted)).toHaveLength(2);
  expect((await api.get(`${queue.path}/export`)).filter((row) => row.counted)).toHaveLength(2);
});

test('a submission that arrives several times at once is stored once', async () => {
  const { api, race } = await pair();
  const queue = await api.seedQueue({ calls: 1 });
  const more = { submission_id: 'once', note: 'A note', duration_ms: 5 };
  const replies = await race(4, (server) => server.api.complete(queue, queue.itemIds[0], { good: true }, more));
  expect(replies.map(({ counted }) => counted)).toEqual([true, true, true, true]);
  expect((await api.post('/feedback/query')).total_count).toBe(2);
  expect(await api.get(`${queue.path}/export`)).toMatchObject([{ counted: true, duration_ms: 5 }]);
});

test('versions saved at once get a number each, and a name goes to one account', async () => {
  const { api, store, race } = await pair();
  await race(6, (server, at) => server.api.createScorer('stars', { maximum: at % 3 }));
  const { objs } = await api.post('/objs/query');
  expect(objs.map((obj) => obj.version_index).sort()).toEqual([0, 1, 2]);
  expect(objs.filter((obj) => obj.is_latest)).toHaveLength(1);
  await race(4, (server, at) => server.signUp(at < 3 ? 'Same' : 'Other', 'admin').catch(() => undefined));
  expect((await store.accounts.list()).map(({ name }) => name)).toEqual(['Other', 'Same']);
});

test('hard values come back as they were, and the rest of their call can still be queried', async () => {
  const { api } = await testServer();
  const inputs = {
    big: new ExactNumber('123456789012345678901234567890'),
    far: new ExactNumber('1e999'),
    half: '\ud800',
    plain: "it's\t\\N\0",
  };
  const [id] = await api.logCalls([{ inputs, output: 'x'.repeat(300_000) }, { inputs: { plain: 'other' } }]);
  for (const [field, $literal] of [
    ['inputs.plain', inputs.plain],
    ['inputs.big', inputs.big.digits],
    ['output', 'x'.repeat(300_000)],
  ]) {
    const query = { $expr: { $eq: [{ $getField: field }, { $literal }] } };
    expect(await api.post('/calls/stream_query', { query })).toMatchObject([{ id, inputs }]);
  }
  const $or = Array.from({ length: 800 }, (_, at) => ({
    $eq: [{ $getField: `inputs.key${at}` }, { $literal: `value${at}` }],
  }));
  expect((await api.post('/calls/query_stats', { query: { $expr: { $or } } })).count).toBe(0);
});

test('an import shows nothing until it ends, nothing if it fails, and each call once', async () => {
  const { api, store } = await testServer();
  const call = (id: string) => ({
    start: {
      project_id: PROJECT,
      id,
      trace_id: id,
      op_name: 'a',
      started_at: '2026-01-01T00:00:00.000000Z',
      inputs: {},
      attributes: {},
    },
  });
  const count = async () => (await api.post('/calls/query_stats')).count;
  async function* calls(ids: string[], fails: boolean) {
    const before = await count();
    yield ids.map(call);
    expect(await count()).toBe(before);
    if (fails) throw new Error('A broken row');
  }
  await expect(store.calls.import(PROJECT, calls(['a'], true), stampOf('local'))).rejects.toThrow('A broken row');
  expect(await store.calls.import(PROJECT, calls(['a', 'b', 'b'], false), stampOf('local'))).toEqual({
    added: 2,
    duplicates: 1,
  });
  expect(await store.calls.import(PROJECT, calls(['b', 'c'], false), stampOf('local'))).toEqual({
    added: 1,
    duplicates: 1,
  });
  expect(await count()).toBe(3);
});
