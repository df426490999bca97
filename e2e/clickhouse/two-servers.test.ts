import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import type { ClickHouseLocation } from '../../src/server/store/store.ts';
import { Client } from '../../src/server/testing/client.ts';
import { serveHeddle } from '../../src/server/testing/heddle-process.ts';
import { scratchDir } from '../../src/server/testing/scratch.ts';
import { testLocation } from '../../src/server/testing/test-location.ts';
import { testServer } from '../../src/server/testing/test-server.ts';

const [ANNOTATORS, ITEMS, SLOTS] = [20, 200, 3];

test(
  'twenty annotators on two servers give exactly 600 counted answers, though one server is killed',
  { timeout: 480_000 },
  async () => {
    const location = testLocation() as ClickHouseLocation;
    const servers = await Promise.all(
      [0, 1].map(() => serveHeddle(scratchDir(), [], { HEDDLE_CLICKHOUSE_URL: location.clickhouse })),
    );
    onTestFinished(async () => void (await Promise.all(servers.map((server) => server.stop('SIGKILL')))));
    const { api, signUp } = await testServer({ location });
    const queue = await api.seedQueue({ calls: ITEMS, annotators_per_item: SLOTS });
    const manager = await signUp('manager', 'manager');
    const keys: string[] = [];
    for (let at = 0; at < ANNOTATORS; at++) keys.push((await signUp(`annotator-${at}`, 'annotator')).key);

    let submitted = 0;
    let cutOff = 0;
    const work = async (key: string, at: number) => {
      let server = at % 2;
      // As a load balancer and the outbox do together: what fails is sent again, to a server that is up.
      const balanced = async (path: string, init?: RequestInit): Promise<Response> => {
        // The kill may also cut a response after its headers.
        const response = await fetch(servers[server].url + path, init)
          .then(async (reply) => new Response(await reply.arrayBuffer(), reply))
          .catch(() => undefined);
        if (response && response.status !== 503) return response;
        if (!response) [server, cutOff] = [1, cutOff + 1];
        return balanced(path, init);
      };
      const client = new Client(balanced).withKey(key);
      for (;;) {
        const { claims, held_by_others: held } = await client.post(`${queue.path}/claims`, { count: 5 });
        for (const { item } of claims) {
          expect((await client.complete(queue, item.id, { good: true })).counted).toBe(true);
          if (++submitted === ITEMS) await servers[0].stop('SIGKILL');
        }
        if (claims.length === 0 && held === 0) return;
        if (claims.length === 0) await sleep(2000);
      }
    };
    await Promise.all(keys.map(work));

    expect(cutOff).toBeGreaterThan(0);
    const rows = await manager.get(`${queue.path}/export`);
    expect(rows.map(({ counted, answers }) => [counted, answers])).toEqual(
      Array(ITEMS * SLOTS).fill([true, { good: true }]),
    );
    const authorsOf = (id: string) =>
      new Set(rows.filter((row) => row.item_id === id).map((row) => row.annotator)).size;
    expect(queue.itemIds.map(authorsOf)).toEqual(Array(ITEMS).fill(SLOTS));
    expect((await manager.post('/feedback/query', { limit: 0 })).total_count).toBe(ITEMS * SLOTS);
  },
);
