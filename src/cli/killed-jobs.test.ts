import { expect, onTestFinished, test } from 'vitest';
import { serveHeddle } from '../server/testing/heddle-process.ts';
import { PATIENT, testStandIn } from '../server/testing/job-server.ts';
import { scratchDir } from '../server/testing/scratch.ts';
import { completion, NEVER, readPrompt } from '../server/testing/stand-in-server.ts';
import { testLocation } from '../server/testing/test-location.ts';

const CALLS = 12;

test('killing servers in the middle of every kind of job loses and doubles nothing, with two running at once', async () => {
  const model = await testStandIn((request) =>
    readPrompt(request).number <= 4 ? completion({ reason: '', value: true }) : NEVER,
  );
  const receiver = await testStandIn(() => NEVER);
  const location = testLocation();
  const serve = async () => {
    const env = { HEDDLE_LLM_URL: model.url, HEDDLE_CLICKHOUSE_URL: location.clickhouse ?? '' };
    const server = await serveHeddle(location.dataDir ?? scratchDir(), [], env);
    onTestFinished(async () => void (await server.stop('SIGKILL')));
    return server;
  };
  let servers = [await serve(), await serve()];
  const api = () => servers[0].api;
  const countScores = async () =>
    (await api().post('/feedback/query')).result.filter(({ runnable_ref }) => runnable_ref).length;
  const queue = await api().seedQueue({ calls: CALLS });
  const judge_ref = await api().createJudge(queue);
  await api().post('/webhooks', { url: receiver.url, events: ['item.done'] });
  await api().post(`${queue.path}/rules`, { judge_ref, filter: { op_names: ['chat'] } });
  await api().post(`${queue.path}/rules`, { filter: { op_names: ['search'] } });
  const { job_id } = await api().post(`${queue.path}/judge_runs`, { judge_ref });
  await api().logCalls(CALLS);
  await api().complete(queue, queue.itemIds[0], { good: true });
  // The run and the rule have each scored four calls and wait for four more, and the delivery is under way.
  await expect
    .poll(async () => [await countScores(), model.received.length, receiver.received.length > 0], PATIENT)
    .toEqual([8, 16, true]);
  await api().logCalls(Array.from({ length: CALLS }, () => ({ op_name: 'search' })));
  await Promise.all(servers.map((server) => server.stop('SIGKILL')));

  model.answer = () => completion({ reason: '', value: false });
  receiver.answer = () => ({});
  servers = await Promise.all([serve(), serve()]);
  await expect.poll(async () => (await api().get(`/jobs/${job_id}`)).state, PATIENT).toBe('done');
  await expect.poll(countScores, PATIENT).toBe(2 * CALLS);
  await expect.poll(async () => (await api().post(`${queue.path}/items/grid`)).total, PATIENT).toBe(2 * CALLS);
  const [{ id }] = (await api().get('/webhooks')).webhooks;
  await expect
    .poll(async () => (await api().get(`/webhooks/${id}/deliveries`)).deliveries, PATIENT)
    .toMatchObject([{ state: 'delivered' }]);
  // Only the eight requests that the kill cut off were made again.
  expect(model.received).toHaveLength(2 * CALLS + 8);
  expect(new Set(receiver.received.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
});
