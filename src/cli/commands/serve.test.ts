import { expect, onTestFinished, test } from 'vitest';
import { runHeddle, serveHeddle } from '../../server/testing/heddle-process.ts';
import { scratchDir } from '../../server/testing/scratch.ts';
import { testHeddle } from '../../server/testing/test-heddle.ts';

test('it prints its address, serves the app, stops cleanly and keeps its data', async () => {
  const first = await testHeddle();
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const page = await (await fetch(`${first.url}/acme/support/queues`, { headers: { Accept: 'text/html' } })).text();
  const script = await fetch(first.url + /src="(\/assets\/[^"]+)"/.exec(page)[1]);
  expect(script.headers.get('Content-Type')).toContain('javascript');
  await script.arrayBuffer();
  const queue = await first.api.seedQueue();
  expect((await first.stop()).code).toBe(0);
  const second = await testHeddle(first.dataDir);
  expect((await second.api.post(`${queue.path}/items/query`)).items).toHaveLength(3);
});

test('a taken port is one sentence', async () => {
  const { url, dataDir } = await testHeddle();
  const { port } = new URL(url);
  expect(await runHeddle(['serve', '--port', port], { HEDDLE_DATA: dataDir })).toEqual({
    code: 1,
    stdout: '',
    stderr: `Port ${port} is in use; choose another with --port.\n`,
  });
});

test('on an address that it does not know as loopback, it prints a set-up link and lets nobody in', async () => {
  // This short spelling of 127.0.0.1 keeps the test from opening a port to the network.
  const heddle = await serveHeddle(scratchDir(), ['--host', '127.1']);
  onTestFinished(async () => void (await heddle.stop()));
  expect((await heddle.api.send('POST', '/projects/query')).status).toBe(401);
  const token = (await heddle.nextLine()).split('#')[1];
  expect(await heddle.api.post('/links/read', { token })).toMatchObject({ kind: 'setup' });
  expect((await heddle.stop()).log).not.toContain(token);
});

test('/health needs no log-in', async () => {
  const heddle = await testHeddle();
  await heddle.addUser('a', 'annotator');
  expect((await heddle.api.send('POST', '/projects/query')).status).toBe(401);
  expect(await heddle.api.get('/health')).toEqual({ status: 'ok' });
});
