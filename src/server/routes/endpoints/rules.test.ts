import { expect, test } from 'vitest';
import { isInSample } from '../../../domain/queues/rule.ts';
import { PROJECT } from '../../testing/client.ts';
import { jobServer, PATIENT } from '../../testing/job-server.ts';
import { completion, readPrompt } from '../../testing/stand-in-server.ts';

const FAILED = {
  $expr: { $eq: [{ $getField: 'feedback.[wandb.runnable.checker].payload.output.value' }, { $literal: 'false' }] },
};

async function setUp() {
  const server = await jobServer();
  const { api, caughtUp } = server;
  const queue = await api.seedQueue({ calls: 0 });
  return {
    ...server,
    queue,
    addRule: async (rule: object) => (await api.post(`${queue.path}/rules`, rule)).id,
    log: (...ids: string[]) => api.logCalls(ids.map((id) => ({ id }))),
    queued: async () => {
      await caughtUp();
      return (await api.post(`${queue.path}/items/query`)).items.map(({ call_id }) => call_id).sort();
    },
  };
}

test('a rule adds the calls that finish from then on, however old, and not those that were removed', async () => {
  const { api, queue, addRule, log, queued, advance } = await setUp();
  await log('before');
  const id = await addRule({ filter: { op_names: ['chat'] }, display_fields: ['output'] });
  const running = { project_id: PROJECT, id: 'slow', op_name: 'chat', started_at: '2020-01-01T00:00:00Z' };
  await api.post('/call/start', { start: running });
  await api.logCalls([{ id: 'new' }, { id: 'other', op_name: 'search' }]);
  await api.post('/feedback/create', {
    weave_ref: `weave:///${PROJECT}/call/before`,
    feedback_type: 'seen',
    payload: {},
  });
  expect(await queued()).toEqual(['new']);
  const [item] = (await api.post(`${queue.path}/items/query`)).items;
  expect(item.display_fields).toEqual(['output']);
  await api.post(`${queue.path}/items/remove`, { item_ids: [item.id] });
  await log('new');
  await api.post('/call/end', { end: { ...running, ended_at: '2020-01-01T00:01:00Z' } });
  expect(await queued()).toEqual(['slow']);
  expect((await api.post(`${queue.path}/items/grid`, { rule_id: id })).total).toBe(1);

  await api.put(`${queue.path}/rules/${id}`, { paused: true });
  await log('meanwhile');
  advance(1);
  await api.put(`${queue.path}/rules/${id}`, { paused: false });
  const imported = await api.fetch(`/calls/import?project_id=${PROJECT}&file_name=chat.csv`, {
    method: 'POST',
    body: 'prompt,response\nHi,Hello\n',
  });
  expect(imported.status).toBe(200);
  expect(await queued()).toHaveLength(2);
  expect((await api.get(`${queue.path}/rules`)).rules).toMatchObject([{ added: 3, paused: false }]);
});

test('a rule samples by id, and stops at its limit until the next day', async () => {
  const { api, queue, addRule, log, queued, advance } = await setUp();
  await addRule({ sample_rate: 0.25, daily_limit: 30 });
  const ids = Array.from({ length: 400 }, (_, at) => `call-${at}`);
  const sampled = ids.filter((id) => isInSample(id, 0.25));
  expect(Math.abs(sampled.length - 100)).toBeLessThan(20);
  await log(...ids.slice(0, 200));
  expect(await queued()).toEqual(sampled.slice(0, 30).sort());
  advance(24 * 3600);
  await log(...ids.slice(200));
  expect(await queued()).toHaveLength(60);
  expect((await api.get(`${queue.path}/rules`)).rules).toMatchObject([{ added: 60, added_today: 30 }]);
});

test('a judge scores new calls but not its own, and a second rule queues those that it fails', async () => {
  const { api, queue, model, addRule, queued } = await setUp();
  model.answer = (request) => completion({ reason: '', value: readPrompt(request).number !== 2 });
  await addRule({ judge_ref: await api.createJudge(queue) });
  await addRule({ query: FAILED });
  const ids = await api.logCalls(3);
  await expect.poll(queued, PATIENT).toEqual([ids[1]]);
  await expect.poll(async () => (await api.post('/feedback/query')).total_count, PATIENT).toBe(3);
  expect(await queued()).toEqual([ids[1]]);
  expect((await api.get(`${queue.path}/rules`)).rules).toMatchObject([{ added: 3 }, { added: 1 }]);

  model.answer = () => ({ status: 401 });
  await api.logCalls(1);
  await expect
    .poll(async () => (await api.get(`${queue.path}/rules`)).rules[0], PATIENT)
    .toMatchObject({ paused: true, error: expect.stringContaining('401') });
});

test('a rule that could never run is refused', async () => {
  const { api, queue } = await setUp();
  const query = { $expr: { $eq: [{ $getField: 'no_such_column' }, { $literal: 1 }] } };
  for (const rule of [{ query }, { sample_rate: 0 }, { daily_limit: 0 }])
    expect((await api.send('POST', `${queue.path}/rules`, rule)).status).toBe(422);
});
