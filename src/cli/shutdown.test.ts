import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { PROJECT } from '../server/testing/client.ts';
import { scratchDir } from '../server/testing/scratch.ts';
import { countCalls, endLeases, openDatabase, testHeddle, uploadRows } from '../server/testing/test-heddle.ts';

/** Starts a request whose headers the server has received, but not yet its body. */
async function begin(url: string) {
  const agent = new Agent({ keepAlive: true });
  const outgoing = request(url, { method: 'POST', agent, headers: { Expect: '100-continue' } });
  await once(outgoing, 'continue');
  return outgoing;
}

test('a request in flight finishes, even after a second signal, and idle connections hold nothing up', async () => {
  const heddle = await testHeddle();
  // This leaves keep-alive connections open.
  const queue = await heddle.api.seedQueue();
  const unused = connect(Number(new URL(heddle.url).port), '127.0.0.1').resume();
  await once(unused, 'connect');
  const submit = await begin(`${heddle.url}${queue.path}/items/${queue.itemIds[0]}/submit`);

  const stopped = heddle.stop();
  await heddle.logged('stopping');
  process.kill(heddle.pid, 'SIGTERM');
  await expect(fetch(`${heddle.url}/health`)).rejects.toThrow();
  const answers = { [queue.refs.good]: true };
  submit.end(JSON.stringify({ project_id: PROJECT, submission_id: 's', annotation_state: 'completed', answers }));
  expect((await once(submit, 'response'))[0]).toMatchObject({ statusCode: 200, headers: { connection: 'close' } });

  const { code, log } = await stopped;
  expect(code).toBe(0);
  expect(log.match(/(?<="msg":")\w+/g)).toEqual(['serving', 'stopping', 'stopped']);
  expect(readdirSync(heddle.dataDir)).toEqual(['heddle.db']);
  const { api } = await testHeddle(heddle.dataDir);
  expect(await api.get(`${queue.path}/export`)).toMatchObject([{ answers: { good: true } }]);
});

test('work that outlasts the grace is interrupted, and an import leaves nothing to be seen', async () => {
  const temporary = scratchDir();
  const heddle = await testHeddle(scratchDir(), { TMPDIR: temporary });
  const stalled = await begin(`${heddle.url}/calls/import?project_id=${PROJECT}&file_name=stalled.csv`);
  const cutOff = once(stalled, 'error');
  const database = openDatabase(heddle.dataDir);
  const rows = () => database.prepare('SELECT count(*) FROM calls').pluck().get();
  const upload = uploadRows(heddle.api, 50_000);
  await expect.poll(rows, { interval: 5, timeout: 30_000 }).toBeGreaterThan(0);
  // The write lock holds the import where it is.
  database.exec('BEGIN IMMEDIATE');
  const stopped = heddle.stop();
  await heddle.logged('interrupting');
  database.exec('ROLLBACK');

  expect(await upload).toEqual({ status: 503, body: { reason: 'The work was interrupted; try again.' } });
  await cutOff;
  expect((await stopped).code).toBe(0);
  expect(readdirSync(temporary)).toEqual([]);
  const { api } = await testHeddle(heddle.dataDir);
  expect(await countCalls(api)).toBe(0);
  endLeases(heddle.dataDir);
  expect((await uploadRows(api, 3)).body).toMatchObject({ added: 3, duplicates: 0 });
  expect(rows()).toBe(3);
});
