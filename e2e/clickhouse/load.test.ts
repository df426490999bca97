import sql from 'sql-template-tag';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Connection } from '../../src/server/store/clickhouse/connection.ts';
import type { ClickHouseLocation } from '../../src/server/store/store.ts';
import { PROJECT } from '../../src/server/testing/client.ts';
import { testLocation } from '../../src/server/testing/test-location.ts';
import { testServer } from '../../src/server/testing/test-server.ts';
import { relayTo } from './relay.ts';

async function watchedServer() {
  const location = testLocation() as ClickHouseLocation;
  const relay = await relayTo(location.clickhouse);
  const server = await testServer({ location: { clickhouse: relay.url } });
  const db = new Connection(location);
  onTestFinished(() => db.close());
  const listStatements = async (work: () => Promise<unknown>) => {
    const statements: string[] = [];
    relay.intercept = (statement) => void statements.push(statement);
    await work();
    return statements;
  };
  return { ...server, location, relay, db, listStatements };
}

test('forty claims at once share one UPDATE, and a claim that has nothing to do makes none', async () => {
  const { api, store, contextFor, listStatements } = await watchedServer();
  const key = { project_id: PROJECT, queue_id: (await api.seedQueue({ calls: 20, annotators_per_item: 2 })).id };
  const claim = (userId: string) =>
    store.work.claim(key, { count: 1, exclude: [] }, { userId, now: contextFor().now() });
  let results;
  const statements = await listStatements(
    async () => (results = await Promise.all(Array.from({ length: 40 }, (_, at) => claim(`u${at}`)))),
  );
  expect(results.flatMap(({ claims }) => claims.map(({ item }) => item.position_in_queue))).toEqual(
    Array.from({ length: 40 }, (_, at) => 1 + (at >> 1)),
  );
  expect(statements.filter((text) => text.includes('UPDATE'))).toHaveLength(1);
  expect(statements.length).toBeLessThan(15);
  expect((await listStatements(() => claim('late'))).filter((text) => /UPDATE|INSERT/.test(text))).toEqual([]);
});

test('the same work sent to two servers at once makes one record, and takes no slot too many', async () => {
  const one = await watchedServer();
  const other = await testServer({ location: one.location });
  const queue = await one.api.seedQueue({ calls: 30, annotators_per_item: 2 });
  const submit = ({ store, contextFor }, item_id: string, userId: string) =>
    store.work.submit(
      { project_id: PROJECT, queue_id: queue.id, item_id },
      { id: item_id, state: 'completed', feedback: [], scorerRefs: [queue.refs.good], rubricVersion: 1, durationMs: 5 },
      { userId, now: contextFor().now() },
    );
  await Promise.all(
    queue.itemIds.flatMap((id) =>
      [
        [one, 'abc'],
        [other, 'cbd'],
      ].flatMap(([server, users]) => Array.from(users, (user) => submit(server, id, user))),
    ),
  );
  const records = await one.db.all(sql`
    SELECT count() AS records, countIf(counted) AS counts, sum(duration_ms) AS time FROM annotator_queue_items_progress
    WHERE deleted_at IS NULL GROUP BY item_id`);
  expect(records).toEqual(Array(30).fill({ records: 4, counts: 2, time: 20 }));
});

test('claims on a large queue share one pass over it, and go on in order past its end', async () => {
  const { api, location, listStatements } = await watchedServer();
  const other = await testServer({ location });
  const queue = await api.seedQueue({ calls: 1 });
  for (let batch = 0; batch < 30; batch++) await api.logCalls(1000);
  await api.post(`${queue.path}/items`, { filter: {} });
  // An overview also ends with age, so a slow machine would make more of them.
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const held: string[] = [];
  const claim = async (client) => {
    const { claims, available } = await client.post(`${queue.path}/claims`, { count: 20, exclude: held });
    expect(claims.map(({ item }) => item.position_in_queue)).toEqual(
      Array.from({ length: 20 }, (_, at) => held.length + at + 1),
    );
    held.push(...claims.map(({ item }) => item.id));
    expect(available).toBe(30_001 - held.length);
  };
  const statements = await listStatements(async () => {
    while (held.length < 400) await claim(held.length % 40 ? other.api : api);
  });
  expect(statements.filter((text) => text.includes('groupArraySorted'))).toHaveLength(2);
});

test('an account can be made again after its row was deleted by hand', async () => {
  const { signUp, db, store } = await watchedServer();
  await signUp('first', 'admin');
  await db.run(sql`DELETE FROM accounts WHERE true`);
  await signUp('second', 'admin');
  expect(await store.accounts.list()).toMatchObject([{ name: 'second' }]);
});

test('a statement takes 30,000 ids, and only its size makes a 413', async () => {
  const { db } = await watchedServer();
  const ids = Array.from({ length: 30_000 }, () => crypto.randomUUID());
  await db.insert('heddle_copy', [{ step: ids.at(-1), fingerprint: 'old' }]);
  await db.run(sql`UPDATE heddle_copy SET fingerprint = 'new' WHERE step IN (${ids})`);
  expect(await db.column(sql`SELECT fingerprint FROM heddle_copy`)).toEqual(['new']);
  await expect(db.all(sql`SELECT toUInt8(${'Field value too long'})`)).rejects.not.toHaveProperty('status');
  await expect(db.all(sql`SELECT ${'x'.repeat(25_000_000)}`)).rejects.toHaveProperty('status', 413);
});

test('a 503 says when to try again', async () => {
  const { api, relay } = await watchedServer();
  relay.intercept = () => false;
  expect((await api.fetch('/health')).headers.get('Retry-After')).toBe('1');
});
