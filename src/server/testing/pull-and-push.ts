// The tests of `heddle pull` and `heddle push`, for any server that speaks Weave's API.
import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { type Client, PROJECT } from './client.ts';
import { HEDDLE, runHeddle } from './heddle-process.ts';
import { PATIENT, testStandIn } from './job-server.ts';
import { scratchDir } from './scratch.ts';
import { testServer } from './test-server.ts';

export interface Remote {
  url: string;
  key: string;
  api: Client;
}

async function log(api: Client, id: string, more: object = {}) {
  const call = {
    project_id: PROJECT,
    id,
    trace_id: id,
    op_name: 'chat',
    attributes: {},
    inputs: { question: id },
    summary: {},
    output: 'Yes',
  };
  const times = { started_at: '2026-01-01T00:00:00Z', ended_at: '2026-01-01T00:00:01Z' };
  await api.post('/v2/acme/support/calls/complete', { batch: [{ ...call, ...times, ...more }] });
}

const uuid = (number: number) => `00000000-0000-7000-8000-${String(number).padStart(12, '0')}`;

export function testPullAndPush(startRemote: () => Promise<Remote>): void {
  async function setUp() {
    const remote = await startRemote();
    const { api, dataDir } = await testServer({ location: { dataDir: scratchDir() } });
    const common = ['--project', PROJECT, '--data', dataDir];
    const heddle = (args: string[], key = remote.key) => runHeddle([...args, ...common], { WANDB_API_KEY: key });
    const countCalls = async () => (await api.post('/calls/query_stats')).count;
    return { remote, api, common, heddle, countCalls };
  }

  test('pull copies the matching calls with their traces, refs, tables, files and scores, once', async () => {
    const { remote, api, heddle, countCalls } = await setUp();
    const image = {
      _type: 'CustomWeaveType',
      weave_type: { type: 'PIL.Image.Image' },
      files: { 'image.png': await remote.api.saveFile('A picture') },
    };
    const table = await remote.api.post('/table/create', {
      table: { project_id: PROJECT, rows: [{ question: 'Why?', image }] },
    });
    const val = { rows: `weave:///${PROJECT}/table/${table.digest}` };
    const { digest } = await remote.api.post('/obj/create', { obj: { project_id: PROJECT, object_id: 'qa', val } });
    const row = `weave:///${PROJECT}/object/qa:${digest}/attr/rows/id/${table.row_digests[0]}`;
    // More calls start within one second than fit on a page.
    for (let number = 1; number <= 120; number++)
      await log(remote.api, uuid(number), number > 110 ? { started_at: '2026-01-01T00:00:00.900Z' } : {});
    const gone = `weave:///${PROJECT}/object/gone:${digest}`;
    await log(remote.api, uuid(200), { op_name: 'step', trace_id: uuid(1), parent_id: uuid(1), inputs: { row, gone } });
    await log(remote.api, uuid(201), { op_name: 'other' });
    const score = {
      feedback_type: 'wandb.runnable.qa',
      runnable_ref: `weave:///${PROJECT}/object/qa:${digest}`,
      payload: { output: 1 },
    };
    await remote.api.post('/feedback/create', { ...score, weave_ref: `weave:///${PROJECT}/call/${uuid(1)}` });

    const pull = (key?: string) => heddle(['pull', '--from', remote.url, '--filter', '{"op_names": ["chat"]}'], key);
    expect(await pull('wrong')).toMatchObject({ code: 1, stderr: expect.stringContaining('Check WANDB_API_KEY') });
    expect(await pull()).toMatchObject({
      code: 0,
      stdout: '120 matched. Added: 121 calls, 1 objects, 1 tables, 1 files.\n',
      stderr: expect.stringContaining('Left out the object gone:'),
    });
    expect((await api.post('/refs/read_batch', { refs: [row] })).vals).toEqual([{ question: 'Why?', image }]);
    expect(await api.post('/file/content', { digest: image.files['image.png'] })).toBe('A picture');
    await api.post('/calls/erase', { call_ids: [uuid(2)] });
    expect((await pull()).stdout).toContain('Added: 0 calls, 0 objects');
    expect(await countCalls()).toBe(120);
    expect((await api.post('/feedback/query')).result).toMatchObject([score]);
  });

  test('pull --follow brings new calls, and the end of one that was running', async () => {
    const { remote, api, common, countCalls } = await setUp();
    const now = new Date().toISOString();
    const start = {
      project_id: PROJECT,
      id: uuid(1),
      trace_id: uuid(1),
      op_name: 'chat',
      started_at: now,
      attributes: {},
      inputs: {},
    };
    await remote.api.post('/call/start', { start });
    const child = spawn(process.execPath, [HEDDLE, 'pull', '--from', remote.url, '--follow', ...common], {
      env: { WANDB_API_KEY: remote.key },
    });
    onTestFinished(() => void child.kill());
    await expect.poll(countCalls, PATIENT).toBe(1);
    await remote.api.post('/call/end', {
      end: { project_id: PROJECT, id: uuid(1), ended_at: now, output: 'Done', summary: {} },
    });
    await log(remote.api, uuid(2), { started_at: new Date(Date.now() - 60_000).toISOString(), ended_at: now });
    await expect
      .poll(async () => (await api.post('/calls/stream_query')).map(({ output }) => output), PATIENT)
      .toEqual(['Yes', 'Done']);
  });

  test('push writes each answer once, though a reply is lost, and changes only its own rows', async () => {
    const { remote, api, heddle } = await setUp();
    const ids = [uuid(1), uuid(2), uuid(3)];
    for (const id of ids.slice(0, 2)) await log(remote.api, id);
    await remote.api.post('/feedback/create', {
      weave_ref: `weave:///${PROJECT}/call/${ids[0]}`,
      feedback_type: 'wandb.note.1',
      payload: { note: 'Theirs' },
    });
    const queue = await api.seedQueue({ calls: ids.map((id) => ({ id })) });
    for (const id of queue.itemIds) await api.complete(queue, id, { good: true });
    let losesReply = true;
    const proxy = await testStandIn(async ({ path, body, headers }) => {
      const response = await fetch(remote.url + path, {
        method: 'POST',
        body,
        headers: { Authorization: headers.authorization! },
      });
      const isLost = losesReply && path.endsWith('batch/create');
      losesReply &&= !isLost;
      return { status: isLost ? 502 : response.status, body: await response.text() };
    });
    const push = async () => (await heddle(['push', '--to', proxy.url, '--queue', queue.id])).stdout;
    const readRows = async () =>
      (await remote.api.post('/feedback/query')).result
        .map(({ creator, payload }) => `${creator ?? ''} ${payload.value ?? payload.note}`.trim())
        .sort();

    expect(await push()).toContain('Left out: 1 on calls');
    expect(await readRows()).toEqual(['Theirs', 'local true', 'local true']);
    await api.complete(queue, queue.itemIds[0], { good: false });
    expect(await push()).toContain('0 added, 1 replaced, 0 withdrawn, 1 already there');
    expect(await readRows()).toEqual(['Theirs', 'local false', 'local true']);
    await api.post(`${queue.path}/items/requeue`, { item_ids: [queue.itemIds[1]] });
    expect(await push()).toContain('0 added, 0 replaced, 1 withdrawn, 1 already there');
    expect(await readRows()).toEqual(['Theirs', 'local false']);
  });
}
