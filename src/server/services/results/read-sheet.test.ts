import { expect, test } from 'vitest';
import { ExactNumber } from '../../../domain/json/json.ts';
import { callRef } from '../../../domain/refs.ts';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { readSheet } from './read-sheet.ts';

test('the sheet holds the listed items with their latest answers, extras, skips and rulings', async () => {
  const { api, signUp, contextFor } = await testServer();
  const queue = await api.seedQueue({ calls: 4, scorers: { good: { type: 'boolean' }, cost: { type: 'number' } } });
  const [first = '', removed = '', third = ''] = queue.itemIds;
  const { good = '', cost = '' } = queue.refs;
  const [a, b] = [await signUp('A', 'manager'), await signUp('B', 'annotator')];
  const exact = new ExactNumber('203948571029384757203');
  await a.complete(queue, first, { good: true, cost: 1 });
  await a.complete(queue, first, { good: false, cost: exact }, { duration_ms: 900 });
  await b.complete(queue, first, { good: true, cost: 0 });
  await a.complete(queue, removed, { good: true, cost: 2 });
  await b.skip(queue, third);
  await b.post(`${queue.path}/claims`);
  const key = { project_id: PROJECT, queue_id: queue.id };
  await contextFor().store.items.remove(key, [removed], contextFor().now());
  const onFirst = { weave_ref: callRef(PROJECT, queue.callIds[0] ?? ''), queue_id: queue.id };
  for (const value of [true, false]) {
    await a.post('/feedback/create', {
      ...onFirst,
      feedback_type: 'heddle.ruling',
      payload: { scorer_ref: good, value },
    });
  }
  const again = { feedback_type: 'wandb.annotation.good', annotation_ref: good, payload: { value: false } };
  await b.post('/feedback/create', { ...onFirst, ...again });

  const { items, scorers } = await readSheet(contextFor(), await getActiveQueue(contextFor(), key));
  expect(scorers.map(({ question }) => question.kind)).toEqual(['yes-no', 'number']);
  expect(items.map(({ position, work }) => [position, work.length])).toEqual([
    [1, 2],
    [3, 1],
    [4, 0],
  ]);
  const completed = { annotation_state: 'completed' };
  expect(items[0]?.work).toEqual(
    expect.arrayContaining([
      { ...completed, annotator_id: a.id, counted: true, duration_ms: 900, answers: { [good]: false, [cost]: exact } },
      { ...completed, annotator_id: b.id, counted: false, duration_ms: null, answers: { [good]: false, [cost]: 0 } },
    ]),
  );
  expect(items[0]?.rulings).toMatchObject([{ value: true }, { scorer_ref: good, value: false, ruled_by: a.id }]);
  expect(items[1]?.work).toMatchObject([{ annotation_state: 'skipped', counted: false, answers: {} }]);
});

test("the text at a path of each call, and at a feedback path its latest row's", async () => {
  const { api, store } = await testServer();
  await api.logCalls([{ id: 'a', inputs: { key: 7 } }, { id: 'b', inputs: { key: 'éééé' } }, { id: 'c' }]);
  for (const output of ['earlier', 'later', 'last']) {
    const judge = { feedback_type: 'wandb.runnable.judge', runnable_ref: `weave:///${PROJECT}/object/judge:abc` };
    await api.post('/feedback/create', { ...judge, weave_ref: callRef(PROJECT, 'b'), payload: { output } });
  }
  const textsAt = async (path: string, longest?: number) =>
    Object.fromEntries(await store.calls.findTextsAt({ project_id: PROJECT }, path, longest));
  expect(await textsAt('inputs.key', 3)).toEqual({ a: '7', b: 'ééé', c: '' });
  expect(await textsAt('summary.weave.latency_ms')).toEqual({ a: '500', b: '500', c: '500' });
  expect(await textsAt('feedback.[wandb.runnable.judge].payload.output')).toEqual({ a: '', b: 'last', c: '' });
});
