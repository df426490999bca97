import { expect, test } from 'vitest';
import { testServer } from '../../testing/test-server.ts';

test('the metrics count requests by route, claims, submits and jobs, and hold no id', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({ calls: 3 });
  await api.post(`${queue.path}/claims`, { count: 2 });
  await api.complete(queue, queue.itemIds[0], { good: true });
  await api.send('POST', '/annotation_queues/unknown/claims');
  await api.post(`${queue.path}/rules`);
  const text = await (await api.fetch('/metrics')).text();
  const claims = 'heddle_request_duration_seconds_count{method="POST",route="/annotation_queues/{queue_id}/claims"';
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      `${claims},status="200"} 1`,
      `${claims},status="404"} 1`,
      'heddle_claimed_items_total 2',
      'heddle_submits_total{outcome="counted"} 1',
      'heddle_jobs{kind="watch_calls",state="waiting"} 1',
    ]),
  );
  expect(text).not.toContain(queue.id);
});
