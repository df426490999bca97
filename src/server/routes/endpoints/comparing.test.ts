import { expect, test } from 'vitest';
import { testServer } from '../../testing/test-server.ts';

const ANSWERS = ['Take the train.', 'Go by bus.', 'Walk along the river.'];
const calls = [3, 2].map((count) => ({
  inputs: { question: 'How do I get there?' },
  output: { answers: ANSWERS.slice(0, count) },
}));
const scorers = { rank: { type: 'array', 'x-ranks': true, items: { enum: [...'ABCD'] } } };

test('a ranking is checked against its item, and filtered, counted and exported with the order shown', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({ calls, scorers });
  const [three, two] = queue.itemIds;
  expect((await api.get(queue.path)).queue.shuffle_candidates).toBe(false);
  await expect(api.complete(queue, three, { rank: [...'BA'] })).rejects.toThrow(/400.*rank.*leaves out C/);
  await expect(api.complete(queue, two, { rank: [...'BA'] }, { shown_order: [...'BB'] })).rejects.toThrow(
    'shown_order',
  );
  await api.complete(queue, three, { rank: [...'BCA'] }, { shown_order: [...'BAC'] });
  await api.complete(queue, two, { rank: [...'AB'] });

  const filter = async (letters) =>
    (await api.post(`${queue.path}/items/grid`, { answers: [{ scorer_ref: queue.refs.rank, value: [...letters] }] }))
      .total;
  expect([await filter('BCA'), await filter('ACB')]).toEqual([1, 0]);

  const [{ distribution, first_place }] = (await api.get(`${queue.path}/results`)).scorers;
  expect(first_place).toMatchObject({ answers: 1, wins: 1, verdict: 'too_few' });
  expect(distribution.groups[0].counts).toEqual([1, 1, 0]);
  const selection = { kind: 'answers', scorer_ref: queue.refs.rank, match: distribution.buckets[1].match };
  expect((await api.post(`${queue.path}/results/items`, { selection })).rows).toMatchObject([{ id: three }]);

  const exported = (fields) => api.get(`${queue.path}/export`, { format: 'jsonl', ...fields });
  expect((await exported()).map((row) => row.shown_order)).toEqual([[...'BAC'], undefined]);
  expect(await exported({ format: 'csv' })).toContain('"[""B"",""A"",""C""]"');
  expect((await exported({ rows: 'final' }))[0]).toMatchObject({
    answers: { rank: [...'BCA'] },
    sources: { rank: 'mean_rank' },
  });
  const pairs = (await exported({ rows: 'preference' })).map((line) =>
    [line.preferred_output, line.non_preferred_output].map(([{ content }]) => ANSWERS.indexOf(content)).join('>'),
  );
  expect(pairs).toEqual(['1>2', '1>0', '2>0', '0>1']);
});
