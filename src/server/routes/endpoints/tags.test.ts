import { expect, test } from 'vitest';
import { readAnswer } from '../../../domain/imports/read-answer.ts';
import { findAnswerFault } from '../../../domain/questions/answer-fault.ts';
import { callRef } from '../../../domain/refs.ts';
import { USES_WORTH_KEEPING } from '../../services/notes/tags-in-use.ts';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

const TAGS = { type: 'array', 'x-tags': true };

test('a blind queue shares its tags, and nothing about them', async () => {
  const { api, signUp } = await testServer();
  const queue = await api.seedQueue({ scorers: { tags: TAGS, tags2: TAGS, why: { type: 'string' } } });
  const other = await api.seedQueue({ scorers: { tags: TAGS }, annotator_ids: [] });
  const [boss, ann, bo] = [
    await signUp('Boss', 'manager'),
    await signUp('Ann', 'annotator'),
    await signUp('Bo', 'annotator'),
  ];
  await ann.complete(queue, queue.itemIds[0], { tags: ['zeal', 'é "q"', 'typo'], tags2: ['apart'], why: 'Private' });
  await ann.complete(queue, queue.itemIds[0], { tags: ['zeal', 'é "q"'], tags2: ['apart'], why: 'Private' });
  await ann.complete(queue, queue.itemIds[1], { tags: ['zeal', 'Late'], tags2: [], why: 'Private' });
  await ann.complete(other, other.itemIds[0], { tags: ['elsewhere'] });
  expect(await bo.get(`${queue.path}/tags`)).toEqual({
    scorers: [
      { scorer_ref: queue.refs.tags, tags: ['é "q"', 'Late', 'zeal'] },
      { scorer_ref: queue.refs.tags2, tags: ['apart'] },
    ],
  });
  await boss.put(queue.path, { annotator_ids: [ann.id] });
  expect((await bo.send('GET', `${queue.path}/tags`)).status).toBe(403);
});

test('the tags in use outlast a new version of the question, and follow its carry', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({ scorers: { tags: TAGS } });
  await api.complete(queue, queue.itemIds[0], { tags: ['slow', 'sluggish', 'rude'] });
  const ref = await api.createScorer('tags', TAGS, { description: 'Reworded' });
  await api.post(`${queue.path}/rubric`, { scorer_refs: [ref], carry: { [ref]: [{ from: 'sluggish', to: 'slow' }] } });
  expect((await api.get(`${queue.path}/tags`)).scorers).toEqual([{ scorer_ref: ref, tags: ['rude', 'slow'] }]);
});

test('a long count is shared for a while, but not past an erasure', async () => {
  const { api, advance } = await testServer();
  const queue = await api.seedQueue({ scorers: { tags: TAGS } });
  const countOffered = async () => (await api.get(`${queue.path}/tags`)).scorers[0].tags.length;
  await api.complete(queue, queue.itemIds[0], {
    tags: Array.from({ length: USES_WORTH_KEEPING }, (_, at) => `t${at}`),
  });
  expect(await countOffered()).toBe(USES_WORTH_KEEPING);
  await api.complete(queue, queue.itemIds[1], { tags: ['later'] });
  expect(await countOffered()).toBe(USES_WORTH_KEEPING);
  advance(15);
  expect(await countOffered()).toBe(USES_WORTH_KEEPING + 1);
  await api.post('/calls/erase', { call_ids: [queue.callIds[0]] });
  expect(await countOffered()).toBe(1);
});

test('tags give the figures and final values of a multi-select with the same answers', async () => {
  const { api, signUp } = await testServer();
  const multi = { type: 'array', items: { enum: ['a', 'b', 'c'] } };
  const queue = await api.seedQueue({ calls: 4, scorers: { tags: TAGS, multi }, annotators_per_item: 3 });
  const people = [await signUp('Boss', 'manager'), await signUp('Ann', 'annotator'), await signUp('Bo', 'annotator')];
  const given = [
    ['ab', 'ba', 'a'],
    ['a', 'b'],
    ['', 'c', 'a'],
    ['ab', 'a', 'ac'],
  ];
  for (const [item, answers] of given.entries()) {
    for (const [at, letters] of answers.entries()) {
      await people[at].complete(queue, queue.itemIds[item], { tags: letters.split(''), multi: letters.split('') });
    }
  }
  const [boss] = people;
  const [tags, picks] = (await boss.get(`${queue.path}/results`)).scorers;
  expect(tags.agreement.options.map(({ value }) => value)).toEqual(['a', 'b', 'c']);
  expect(tags.agreement.options).toEqual(picks.agreement.options);
  expect(tags.distribution).toEqual(picks.distribution);

  const finals = await boss.get(`${queue.path}/export`, { format: 'jsonl', rows: 'final' });
  expect(finals.map((row) => row.answers.tags)).toEqual(finals.map((row) => row.answers.multi));
  expect(finals[0].answers.tags).toEqual(['a', 'b']);

  const grid = await boss.post(`${queue.path}/items/grid`, { answers: [{ scorer_ref: queue.refs.tags, value: 'c' }] });
  expect(grid.rows.map(({ position }) => position)).toEqual([3, 4]);

  const runnable_ref = `weave:///${PROJECT}/object/judge:abc`;
  for (const [at, output] of [
    [0, ['B']],
    [3, 'a; c'],
  ]) {
    const weave_ref = callRef(PROJECT, queue.callIds[at]);
    await boss.post('/feedback/create', {
      weave_ref,
      runnable_ref,
      feedback_type: 'wandb.runnable.judge',
      payload: { output },
    });
  }
  const pairing = { scorer_ref: queue.refs.tags, option: 'b', path: 'feedback.[wandb.runnable.judge].payload.output' };
  expect((await boss.post(`${queue.path}/results/judge`, pairing)).classification.accuracy.value).toBe(1);
});

test.each([
  ['slow, rude ,slow', ['slow', 'rude']],
  ['a, b; c', ['a, b', 'c']],
  ["['slow', 'rude']", ['slow', 'rude']],
  ['["a, b"]', ['a, b']],
  [404, ['404']],
  [[], []],
  [[{ tag: 'a' }], undefined],
])('the cell %j of a label file is read as %j', (cell, value) => {
  expect(readAnswer(TAGS, cell).value).toEqual(value);
});

test.each([
  [[1], 'must be a text'],
  [[' '], 'blank'],
  [['a', 'a'], '"a" is given twice'],
  [['a'.repeat(257)], 'at most 256'],
])('the answer %j is refused', (value, reason) => {
  expect(findAnswerFault(TAGS, value)).toContain(reason);
});
