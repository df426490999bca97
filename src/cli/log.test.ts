import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { HEDDLE, limitFileSize, runHeddle } from '../server/testing/heddle-process.ts';
import { scratchDir } from '../server/testing/scratch.ts';
import { openDatabase, testHeddle } from '../server/testing/test-heddle.ts';

test('every line is JSON, and none holds a key, cookie, password or link token', async () => {
  const heddle = await testHeddle(scratchDir(), { HEDDLE_LOG_LEVEL: 'debug' });
  const { api } = heddle;
  const admin = await heddle.addUser('admin', 'admin');
  const [password, changed, wrong] = ['the first password', 'the second password', 'a wrong password'];
  const token = admin.link.split('#')[1];
  await api.post('/links/redeem', { token, password });
  await api.send('POST', '/links/read', { token });
  await api.send('POST', '/session', { name: 'admin', password: wrong });
  await api.send('POST', '/session', { name: password, password: 'admin' });
  await api.fetch('/session', { method: 'POST', body: `{"password": ${password}}` });
  const logIn = await api.fetch('/session', { method: 'POST', body: JSON.stringify({ name: 'admin', password }) });
  const [cookie] = logIn.headers.getSetCookie()[0].split(';');
  const browser = api.withHeaders({ Cookie: cookie });
  const invitation = (await browser.post('/team/invitations', { role: 'annotator' })).path.split('#')[1];
  await api.post('/links/redeem', { token: invitation, name: 'a', password });
  const { key } = await browser.post('/account/keys');
  await api.withHeaders({ Authorization: `Bearer ${key}` }).post('/projects/query');
  await api.send('GET', '/team', { key });
  await browser.send('DELETE', `/account/keys/${key}`);
  await browser.put('/account/password', { current_password: password, password: changed });
  // Failures are logged most fully.
  openDatabase(heddle.dataDir).exec('DROP TABLE credentials');
  await admin.api.withHeaders({ Cookie: cookie }).send('DELETE', `/account/keys/${key}`);
  await api.send('POST', '/session', { name: 'admin', password: changed });

  const { log } = await heddle.stop();
  const lines = log
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(new Set(lines.map(({ level }) => level))).toEqual(new Set(['debug', 'info', 'warn', 'error']));
  expect(lines.at(-3)).toMatchObject({
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    route: '/session',
    status: 500,
    err: { message: 'no such table: credentials' },
  });
  const secrets = [admin.key, btoa(`api:${admin.key}`), key, cookie.split('=')[1], token, invitation];
  for (const secret of [...secrets, password, changed, wrong]) expect(log).not.toContain(secret);
});

test('an unknown log level is one sentence', async () => {
  expect(await runHeddle(['serve', '--data', scratchDir()], { HEDDLE_LOG_LEVEL: 'loud' })).toEqual({
    code: 1,
    stdout: '',
    stderr: 'HEDDLE_LOG_LEVEL must be one of trace, debug, info, warn, error, fatal, silent, not "loud".\n',
  });
});

async function serveLoggingTo(stderr: number | 'pipe') {
  const child = spawn(process.execPath, [HEDDLE, 'serve', '--data', scratchDir(), '--port', '0'], {
    env: { ...process.env, HEDDLE_LOG_LEVEL: 'debug' },
    stdio: ['ignore', 'pipe', stderr],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [url] = await once(createInterface(child.stdout), 'line');
  const answers = async (times: number) => {
    for (let at = 0; at < times; at++) expect(await (await fetch(`${url}/health`)).json()).toEqual({ status: 'ok' });
  };
  const stops = async () => {
    child.kill();
    expect(await once(child, 'exit')).toEqual([0, null]);
  };
  return { child, answers, stops };
}

test('the server outlives the reader of its log', async () => {
  const { child, answers, stops } = await serveLoggingTo('pipe');
  await once(child.stderr.destroy(), 'close');
  await answers(3);
  await stops();
});

test('a reader that has stalled holds up neither requests nor the end', async () => {
  const { answers, stops } = await serveLoggingTo('pipe');
  // This makes more lines than the pipe and its reader's buffer can hold.
  await answers(1000);
  await stops();
});

test.runIf(process.platform === 'linux')('a log on a full disk goes on when there is room', async () => {
  const file = join(scratchDir(), 'log');
  const descriptor = openSync(file, 'a');
  const { child, answers, stops } = await serveLoggingTo(descriptor);
  closeSync(descriptor);
  limitFileSize(child.pid, 0);
  await answers(3);
  limitFileSize(child.pid, 'unlimited');
  await answers(1);
  await stops();
  expect(readFileSync(file, 'utf8').match(/answered|stopped/g)).toEqual(['answered', 'stopped']);
});
