import { expect, test } from 'vitest';
import { ExactNumber } from '../../src/domain/json/json.ts';
import type { ClickHouseLocation } from '../../src/server/store/store.ts';
import { PROJECT } from '../../src/server/testing/client.ts';
import { runHeddle } from '../../src/server/testing/heddle-process.ts';
import { testLocation } from '../../src/server/testing/test-location.ts';
import { testServer } from '../../src/server/testing/test-server.ts';
import { relayTo } from './relay.ts';

const newRelay = () => relayTo((testLocation() as ClickHouseLocation).clickhouse);

test('a submission cut short at any statement shows whole or not at all, and its retry completes it', async () => {
  const relay = await newRelay();
  const { api } = await testServer({ location: { clickhouse: relay.url } });
  const queue = await api.seedQueue({ calls: 1, scorers: { a: { type: 'integer' }, b: { type: 'integer' } } });
  const stored = async () =>
    (await api.post('/feedback/query')).result.map(({ payload }) => Number(payload.value ?? payload.note));
  const seen = new Set<string>();
  for (let cut = 1, status = 503; status === 503; cut++) {
    const answers = { [queue.refs.a]: cut, [queue.refs.b]: cut };
    const submit = () =>
      api.send('POST', `${queue.path}/items/${queue.itemIds[0]}/submit`, {
        submission_id: `s${cut}`,
        annotation_state: 'completed',
        answers,
        note: `${cut}`,
      });
    const before = await stored();
    let statements = 0;
    relay.intercept = () => (++statements > cut ? false : undefined);
    ({ status } = await submit());
    relay.intercept = undefined;
    const after = await stored();
    expect([before, [cut, cut, cut]]).toContainEqual(after);
    seen.add(`${status} ${after[0] === cut ? 'stored' : 'not stored'}`);
    expect(await submit()).toMatchObject({ status: 200, body: { counted: true } });
    expect(await stored()).toEqual([cut, cut, cut]);
  }
  expect([...seen]).toEqual(['503 not stored', '503 stored', '200 stored']);
});

test("replacing a span's messages keeps its exact numbers, also after a try that was cut short", async () => {
  const relay = await newRelay();
  const { api, store } = await testServer({ location: { clickhouse: relay.url } });
  const exact = { order: new ExactNumber('203948571029384757123'), city: 'Zürich \ud800 "\\' };
  const [id] = await api.logCalls([{ inputs: exact, output: exact, attributes: exact, summary: exact }]);
  const values = { id, inputs: { text: 'Hello?' }, output: 'Here.' };
  relay.intercept = (statement) => (statement.startsWith('INSERT') ? false : undefined);
  await expect(store.spans.replaceValues(PROJECT, [values])).rejects.toHaveProperty('status', 503);
  relay.intercept = undefined;
  await store.spans.replaceValues(PROJECT, [values]);
  const [{ inputs, output, attributes, summary }] = await store.calls.read(PROJECT, [id]);
  expect({ id, inputs, output }).toEqual(values);
  for (const kept of [attributes, summary]) expect(kept).toMatchObject(exact);
});

test('while ClickHouse is down the answer is 503, and the page is still served', async () => {
  const relay = await newRelay();
  const { api } = await testServer({ location: { clickhouse: relay.url } });
  relay.intercept = () => false;
  expect(await api.send('GET', '/health')).toEqual({ status: 503, body: { reason: 'ClickHouse cannot be reached.' } });
  expect((await api.fetch('/')).status).toBe(200);
  relay.intercept = undefined;
  expect((await api.send('GET', '/health')).status).toBe(200);
});

test('an old server and a newer format are each refused in one sentence, without the password', async () => {
  const relay = await newRelay();
  const url = new URL(relay.url);
  url.password ||= 'the-password';
  const open = () => runHeddle(['export', '--project', PROJECT, '--clickhouse', url.href]);
  relay.intercept = () => '24.3.1.1\n';
  const old = await open();
  expect(old).toMatchObject({ code: 1, stderr: expect.stringContaining('needs 25.8 or later') });
  expect(old.stderr).not.toContain(url.password);
  relay.intercept = (statement) => (statement.includes('max(version)') ? '{"version": 99}\n' : undefined);
  expect(await open()).toMatchObject({ code: 1, stderr: expect.stringContaining('newer Heddle') });
});

test('on a cluster every table is replicated, with the keys that queues are read by', async () => {
  const relay = await newRelay();
  const made: string[] = [];
  // The test server has no Keeper, so this shows what is asked for, not that it works.
  relay.intercept = (statement) => {
    if (statement.startsWith('CREATE')) made.push(statement);
    return /version\(\)|max\(version\)/.test(statement) ? undefined : '';
  };
  await testServer({ location: { clickhouse: relay.url, cluster: 'main' } });
  for (const statement of made)
    expect(statement).toMatch(/^CREATE (DATABASE.* ON CLUSTER `main`|TABLE.* ON CLUSTER `main`.*ENGINE = Replicated)/s);
  expect(made.filter((statement) => statement.includes('ORDER BY (project_id, queue_id, id)'))).toHaveLength(2);
});
