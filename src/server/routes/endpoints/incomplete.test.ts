import { expect, test } from 'vitest';
import { labelOptions } from '../../../domain/imports/label-options.ts';
import { PROJECT } from '../../testing/client.ts';
import { importer } from '../../testing/importer.ts';

const scorers = { good: { type: 'boolean' }, stars: { type: 'integer', minimum: 0, maximum: 5 } };

async function setUp(settings = {}) {
  const server = await importer();
  const manager = await server.signUp('Manager', 'manager');
  const [first, second] = [await server.signUp('First', 'annotator'), await server.signUp('Second', 'annotator')];
  const queue = await manager.seedQueue({ scorers, annotators_per_item: 2, ...settings });
  return {
    ...server,
    manager,
    first,
    second,
    queue,
    answer: (at: number, name: string, value: unknown, ref = queue.refs[name]) => ({
      weave_ref: `weave:///${PROJECT}/call/${queue.callIds[at]}`,
      feedback_type: `wandb.annotation.${name}`,
      annotation_ref: ref,
      queue_id: queue.id,
      payload: { value },
    }),
    ownRow: async (person, name: string) =>
      (await person.post('/feedback/query')).result.find((row) => row.annotation_ref === queue.refs[name]),
    positions: async (query) => (await manager.post(`${queue.path}/items/grid`, query)).rows.map((row) => row.position),
  };
}

const byId = (id: string) => ({ query: { $expr: { $eq: [{ $getField: 'id' }, { $literal: id }] } } });

test('completions without their answers are shown everywhere, and requeued without the good ones', async () => {
  const { manager, first, second, queue, ownRow, positions } = await setUp();
  const { path, itemIds, refs } = queue;
  await first.complete(queue, itemIds[0], { good: true, stars: 1 });
  await first.post('/feedback/purge', byId((await ownRow(first, 'good')).id));
  await second.complete(queue, itemIds[0], { good: false, stars: 0 });
  await second.complete(queue, itemIds[1], { good: false, stars: 0 });
  await first.post(`${path}/items/${itemIds[2]}/progress`, { annotation_state: 'completed' });
  await second.skip(queue, itemIds[2]);

  expect(await manager.get(`${path}/incomplete`)).toEqual({ completions: 2, items: 2 });
  expect((await manager.get(`${path}/results`)).incomplete).toEqual({ completions: 2, items: 2 });
  expect(await positions({ incomplete: true })).toEqual([1, 3]);
  expect(await positions({ incomplete: true, states: ['done'] })).toEqual([1]);
  const { work } = await manager.get(`${path}/items/${itemIds[0]}`);
  expect(work.map((one) => one.missing_scorer_refs)).toEqual([[refs.good], []]);
  const missing = async (rows: string) =>
    (await manager.get(`${path}/export`, { rows })).map((row) => row.missing_answers);
  expect(await missing('answers')).toEqual([['good'], [], [], ['good', 'stars'], []]);
  expect(await missing('final')).toEqual([['good'], [], ['good', 'stars']]);
  expect(await manager.get(`${path}/export`, { format: 'csv' })).toContain(',missing_answers,changed_answers');

  expect(await manager.post(`${path}/incomplete/requeue`)).toEqual({ changed: 2 });
  expect(await manager.get(`${path}/export`)).toMatchObject([
    { annotator: 'First', counted: false, answers: { stars: 1 } },
    { annotator: 'Second', counted: true },
    { annotator: 'Second', counted: true },
    { annotator: 'First', counted: false },
    { annotator: 'Second', annotation_state: 'skipped' },
  ]);
  expect(await positions({ incomplete: true })).toEqual([]);
  const { claims } = await first.post(`${path}/claims`, { count: 3 });
  expect(claims.map(({ item }) => item.id)).toEqual(itemIds);
  expect(await first.complete(queue, itemIds[0], { good: true, stars: 1 })).toMatchObject({ counted: true });
  expect(await manager.post(`${path}/incomplete/requeue`)).toEqual({ changed: 0 });
});

test('answers that Weave’s routes write before the completion make it whole, and optional ones may lack', async () => {
  const { manager, first, queue, answer, advance } = await setUp({ optional: ['stars'] });
  await first.post('/feedback/create', answer(0, 'good', false));
  advance(1);
  await first.post(`${queue.path}/items/${queue.itemIds[0]}/progress`, { annotation_state: 'completed' });
  expect(await manager.get(`${queue.path}/export`)).toMatchObject([
    { counted: true, answers: { good: false }, missing_answers: [], changed_answers: [] },
  ]);
  await manager.put(queue.path, { optional_scorer_refs: [] });
  expect(await manager.get(`${queue.path}/incomplete`)).toEqual({ completions: 1, items: 1 });
});

test('imported labels may be partial', async () => {
  const { manager, queue, load } = await setUp();
  const answers = [{ column: 'rating', scorer: 'good', annotator: 'rater' }];
  await load('prompt,rating\nHello,yes\n', { labels: labelOptions.parse({ queue_id: queue.id, answers }) });
  expect(await manager.post(`${queue.path}/incomplete/requeue`)).toEqual({ changed: 0 });
  expect(await manager.get(`${queue.path}/export`)).toMatchObject([{ counted: true, missing_answers: [] }]);
});

test('an answer that is changed outside a submission counts once, and is marked until it is submitted again', async () => {
  const { manager, first, second, queue, answer, advance, ownRow, positions } = await setUp();
  const { path, itemIds, refs } = queue;
  await first.complete(queue, itemIds[0], { good: true, stars: 0 });
  await second.complete(queue, itemIds[1], { good: true, stars: 4 });
  advance(1);
  await first.post('/feedback/create', answer(0, 'stars', 5));
  await first.post('/feedback/replace', { ...answer(0, 'good', false), feedback_id: (await ownRow(first, 'good')).id });
  expect((await first.send('POST', '/feedback/create', answer(0, 'stars', 9))).status).toBe(400);
  await manager.post(
    '/feedback/create',
    answer(0, 'stars', 'many', await manager.createScorer('stars', { type: 'string' })),
  );

  const [, stars] = (await manager.get(`${path}/results`)).scorers;
  expect(stars.distribution.groups).toMatchObject([{ total: 2, counts: [0, 0, 0, 0, 1, 1] }]);
  expect(await positions({ answers: [{ scorer_ref: refs.stars, value: 0 }] })).toEqual([]);
  expect(await positions({ answers: [{ scorer_ref: refs.stars, value: 5 }] })).toEqual([1]);
  expect(await positions({ sort_by: [{ field: `scorer:${refs.stars}`, direction: 'asc' }] })).toEqual([2, 1, 3]);
  expect(await manager.get(`${path}/export`)).toMatchObject([
    { answers: { good: false, stars: 5 }, changed_answers: ['stars', 'good'] },
    { changed_answers: [] },
  ]);

  advance(1);
  await first.complete(queue, itemIds[0], { good: false, stars: 5 });
  expect((await manager.post(`${path}/items/grid`)).rows[0].work).toMatchObject([{ changed_scorer_refs: [] }]);
});

test('an answer to another version of a scorer does not pass for the counted one', async () => {
  const { manager, queue, answer } = await setUp();
  await manager.complete(queue, queue.itemIds[0], { good: true, stars: 2 });
  await manager.post(
    '/feedback/create',
    answer(0, 'stars', 'many', await manager.createScorer('stars', { type: 'string' })),
  );
  for (const rows of ['answers', 'final']) {
    expect(await manager.get(`${queue.path}/export`, { rows })).toMatchObject([{ answers: { good: true, stars: 2 } }]);
  }
});
