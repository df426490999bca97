import { expect, test } from 'vitest';
import { labelOptions } from '../../../domain/imports/label-options.ts';
import { createRandomKeys } from '../../../domain/queues/random-order.ts';
import { importer } from '../../testing/importer.ts';

async function setUp(order?: string) {
  const server = await importer();
  const api = await server.signUp('Manager', 'manager');
  const calls = Array.from({ length: 40 }, (_, at) => ({ attributes: { idx: at + 1 } }));
  const queue = await api.seedQueue({ calls, order });
  const getKey = createRandomKeys(queue.id);
  return {
    ...server,
    api,
    queue,
    byKey: (length: number) => Array.from({ length }, (_, at) => at + 1).sort((a, b) => getKey(a) - getKey(b)),
    /** Answers the next items, and returns their positions. */
    answer: async (count: number) => {
      const { claims } = await api.post(`${queue.path}/claims`, { count });
      for (const { item } of claims) await api.complete(queue, item.id, { good: true });
      return claims.map(({ item }) => item.position_in_queue);
    },
    isRandom: async () =>
      (await api.post(`${queue.path}/results/estimate`, { scorer_ref: queue.refs.good, value: true })).random,
  };
}

test('items are served by their keys, also those added later, and the sample is random once they catch up', async () => {
  const { api, queue, byKey, answer, isRandom } = await setUp('random');
  const first = await answer(5);
  expect(first).toEqual(byKey(40).slice(0, 5));
  expect(await isRandom()).toBe(true);

  await api.post(`${queue.path}/items`, { call_ids: await api.logCalls(20) });
  const waiting = byKey(60).filter((position) => !first.includes(position));
  const behind = byKey(60).indexOf(first[4]) - 4;
  expect(await isRandom()).toBe(behind === 0);
  for (const position of waiting.slice(0, behind + 1)) expect(await answer(1)).toEqual([position]);
  expect(await isRandom()).toBe(true);
});

test('a held item leaves the sample random, and an item picked by hand does not', async () => {
  const { api, signUp, queue, byKey, answer, isRandom } = await setUp('random');
  await (await signUp('Other', 'annotator')).post(`${queue.path}/claims`, { count: 2 });
  await answer(3);
  expect(await isRandom()).toBe(true);
  await api.complete(queue, queue.itemIds[byKey(40)[30] - 1], { good: true });
  expect(await isRandom()).toBe(false);
});

test('the order may change at any time, but after the first answer the sample is no longer random', async () => {
  const { api, queue, byKey, answer, isRandom } = await setUp();
  expect((await api.get(queue.path)).queue.order).toBe('added');
  await api.put(queue.path, { order: 'random' });
  const first = await answer(3);
  expect([first, await isRandom()]).toEqual([byKey(40).slice(0, 3), true]);
  await api.put(queue.path, { order: 'added' });
  expect(await answer(1)).toEqual([[1, 2, 3, 4].find((position) => !first.includes(position))]);
  expect((await api.put(queue.path, { order: 'random' })).queue.reordered).toBe(true);
  expect(await isRandom()).toBe(false);
});

test('imported labels are no random sample', async () => {
  const { load, queue, byKey, isRandom } = await setUp('random');
  const answers = [{ column: 'rating', scorer: 'good', annotator: 'x' }];
  await load(`idx,rating\n${byKey(40)[0]},yes\n`, {
    labels: labelOptions.parse({ queue_id: queue.id, answers, key_column: 'idx' }),
  });
  expect(await isRandom()).toBe(false);
});
