import { expect, test } from 'vitest';
import { labelOptions } from '../../../domain/imports/label-options.ts';
import { importer } from '../../testing/importer.ts';
import { testServer } from '../../testing/test-server.ts';

const better = { type: 'string', enum: ['A', 'B', 'Tie'] };
const names = ({ groups }) => groups.map(({ models }) => models.map(({ name }) => name));

test('models are ranked by guessed paths, given paths or field names', async () => {
  const { api } = await testServer();
  const text = 'This is a whole sentence, which is long enough to be read as the answer of a model.';
  const calls = [
    ['x', 'y'],
    ['y', 'x'],
    ['x', 'y'],
  ].map((models) => ({
    attributes: { models, one: 'p', other: 'q' },
    output: { gpt_response: text, llama_response: text },
  }));
  const queue = await api.seedQueue({ calls, scorers: { better, good: { type: 'boolean' } } });
  const rank = (more = {}) =>
    api.send('POST', `${queue.path}/results/ranking`, { scorer_ref: queue.refs.better, ...more });
  expect((await rank()).body).toEqual({ source: null, items: 0, left_out: 0, groups: [] });
  for (const [at, answer] of ['B', 'A', 'Tie'].entries())
    await api.complete(queue, queue.itemIds[at], { better: answer, good: true });

  const { body: guessed } = await rank();
  expect(guessed).toMatchObject({ items: 3, source: { model_paths: ['attributes.models.0', 'attributes.models.1'] } });
  expect(guessed.groups[0].models[0]).toMatchObject({
    name: 'y',
    wins: 2,
    ties: 1,
    strength: expect.closeTo(5 / 6, 9),
  });
  expect(names((await rank({ model_paths: ['attributes.one', 'attributes.other'] })).body)).toEqual([['p', 'q']]);
  expect(names((await rank({ by_field_name: true })).body)).toEqual([['gpt_response', 'llama_response']]);
  expect((await rank({ model_paths: ['inputs.no', 'inputs.such'] })).body).toMatchObject({ left_out: 3, groups: [] });
  expect(await rank({ scorer_ref: queue.refs.good })).toMatchObject({
    status: 400,
    body: { reason: expect.stringContaining('neither a choice') },
  });
});

test("answers are followed over the calls' time, unless that spans next to nothing", async () => {
  const { api } = await testServer();
  const times = ['2026-03-01T23:59:00Z', '2026-03-01T23:59:30Z', '2026-03-02T00:00:00Z', '2026-05-01T12:00:00Z'];
  const scorers = { good: { type: 'boolean' }, stars: { type: 'integer', minimum: 1, maximum: 5 } };
  const queue = await api.seedQueue({ calls: times.map((time) => ({ started_at: time, ended_at: time })), scorers });
  const { span } = await api.get(`${queue.path}/results/time_span`);
  expect([span.first, span.last].map(Date.parse)).toEqual([times[0], times[3]].map(Date.parse));
  for (const at of [0, 1, 2]) await api.complete(queue, queue.itemIds[at], { good: at === 0, stars: at + 1 });
  expect(await api.get(`${queue.path}/results/trend`)).toEqual({ unit: null, series: [] });

  await api.complete(queue, queue.itemIds[3], { good: true, stars: 5 });
  const { unit, series } = await api.get(`${queue.path}/results/trend`);
  expect(unit).toBe('week');
  expect(
    series.map(({ answer, points }) => [answer, points.map(({ start, value }) => `${start.slice(5, 10)} ${value}`)]),
  ).toEqual([
    ['Yes', ['02-23 0.5', '03-02 0', '04-27 1']],
    [null, ['02-23 1.5', '03-02 3', '04-27 5']],
  ]);
  expect(series[1].points[0].interval[1]).toBeCloseTo(1.5 + 12.7062 / 2, 4);
});

async function setUpImport(annotators_per_item: number) {
  const { api, load } = await importer();
  const queue = await api.seedQueue({ calls: 1, scorers: { better }, annotators_per_item });
  const label = (file: string, labels: object, more = {}) =>
    load(file, { ...more, labels: labelOptions.parse({ queue_id: queue.id, ...labels }) });
  return { api, queue, label };
}

test('a split tells differences from chance by items, however many people answered each', async () => {
  const { api, queue, label } = await setUpImport(6);
  const people = ['p1', 'p2', 'p3', 'p4', 'p5', 'p6'];
  const rows = (group: string, items: number, hits: number) =>
    Array.from({ length: items }, (_, at) => [
      `${group} ${at}`,
      'Hello',
      group,
      ...people.map(() => (at < hits ? 'A' : 'B')),
    ]);
  const file = [
    ['prompt', 'reply', 'topic', ...people],
    ...rows('high', 20, 18),
    ...rows('low', 20, 2),
    ...rows('mid', 6, 3),
    ...rows('rare', 2, 0),
  ];
  await label(
    file.join('\n'),
    { answers: people.map((column) => ({ column, scorer: 'better', annotator: column })) },
    { input: ['prompt'] },
  );
  const { split_differences: differences } = await api.get(`${queue.path}/results`, { split: 'attributes.topic' });
  expect(differences).toMatchObject({
    comparisons: 6,
    found: [
      { answer: 'A', higher: { group: 0, value: 0.9, items: 20 }, lower: { group: 1, value: 0.1 } },
      { answer: 'B', higher: { group: 1 }, lower: { group: 0 } },
    ],
  });
});

test("a file's values are mapped to answers, and a refusal lists those that need it", async () => {
  const { api, queue, label } = await setUpImport(1);
  const file = 'prompt,reply,ana\nOne,Hi,1\nTwo,Hi, 1 \nThree,Hi,?\nFour,Hi,tie\nFive,Hi,A\n';
  const map = (mapping: object) =>
    label(file, {
      answers: [
        {
          column: 'ana',
          scorer: 'better',
          annotator: 'ana',
          mapping: Object.entries(mapping).map(([from, to]) => ({ from, to })),
        },
      ],
    });
  const unfit_values = [
    { scorer: 'better', text: '1', count: 2 },
    { scorer: 'better', text: '?', count: 1 },
  ];
  await expect(map({})).rejects.toMatchObject({ details: { unfit_values } });
  await expect(map({ 1: 'C' })).rejects.toThrow(/"1" is mapped to something that is no answer: "C"/);
  await map({ 1: 'a', '?': null, A: 'B' });
  expect((await api.get(`${queue.path}/export`)).map((row) => row.answers.better)).toEqual(['A', 'A', 'Tie', 'B']);
});
