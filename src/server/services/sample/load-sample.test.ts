import { expect, test } from 'vitest';
import { testServer } from '../../testing/test-server.ts';

test('the sample has a queue that is ready to label and a finished one, however often it is loaded', async () => {
  const { api } = await testServer();
  const [sample, twin] = await Promise.all([api.post('/projects/sample'), api.post('/projects/sample')]);
  const path = `/annotation_queues/${sample.queue_id}`;
  expect(twin).toEqual(sample);
  expect(sample.project_id).toContain('synthetic');

  await api.delete(path, sample);
  expect(await api.post('/projects/sample')).toEqual(sample);

  expect(await api.post('/annotation_queues/query', sample)).toHaveLength(2);
  expect(await api.post('/calls/stream_query', sample)).toHaveLength(12);
  const finished = (await api.post('/annotation_queues/query', sample)).find(({ id }) => id !== sample.queue_id);
  expect(finished.name).toMatch(/synthetic, model-labelled/);
  const rows = await api.get(`/annotation_queues/${finished.id}/export`, sample);
  expect(rows.map(({ counted }) => counted)).toEqual(Array(36).fill(true));
  expect(rows.flatMap(({ answers }) => answers.unsupported_claims)).toHaveLength(11);
  const { result } = await api.post('/feedback/query', sample);
  expect(result.filter(({ runnable_ref }) => runnable_ref)).toHaveLength(12);

  const { scorers } = await api.get(`${path}/scorers`, sample);
  expect(scorers.map((scorer) => scorer.required)).toEqual([true, true, true]);
  const { claims, total_items } = await api.post(`${path}/claims`, sample);
  expect(total_items).toBe(12);
  expect(claims[0].call.inputs.messages.map((message) => message.role)).toContain('tool');
});
