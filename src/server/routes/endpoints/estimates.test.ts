import { expect, test } from 'vitest';
import { JUDGE_PATH, scoreCalls } from '../../testing/judge-scores.ts';
import { testServer } from '../../testing/test-server.ts';

test('a share or a mean is estimated for all items, with or without a judge', async () => {
  const { api } = await testServer({ threads: 1 });
  const scorers = {
    good: { type: 'boolean' },
    cost: { type: 'number' },
    faults: { type: 'array', items: { enum: ['long', 'rude'] } },
    why: { type: 'string' },
  };
  const queue = await api.seedQueue({ calls: 8, scorers, optional: ['why'] });
  const other = await api.seedQueue({ name: 'Unscored', calls: 1 });
  const send = (request: object) => api.send('POST', `${queue.path}/results/estimate`, request);
  const estimate = async (request: object) => (await send(request)).body;
  const label = async (...places: number[]) => {
    for (const at of places)
      await api.complete(queue, queue.itemIds[at], { good: at < 2, cost: Number(at < 2), faults: at ? [] : ['rude'] });
  };
  const yes = { scorer_ref: queue.refs.good, value: true };
  expect(await estimate(yes)).toMatchObject({ estimate: null, labelled: 0, total: 8, random: false });

  await label(0, 1, 2, 3);
  await scoreCalls(api, queue, [1, 1, 0, 0, 0, 0, 0, 'nope']);
  const judge = { path: JUDGE_PATH, mapping: [{ from: 'nope', to: false }] };
  expect(await estimate(yes)).toMatchObject({ estimate: 0.5, labelled: 4, gain: 1, random: false, judge_alone: null });
  expect(await estimate({ ...yes, ...judge })).toMatchObject({ estimate: 0.25, judge_alone: 0.25, scored: 8 });
  expect(await estimate({ ...yes, ...judge, value: false })).toMatchObject({ estimate: 0.75 });
  expect(await estimate({ scorer_ref: queue.refs.cost })).toMatchObject({ estimate: 0.5, gain: 1 });
  expect(await estimate({ scorer_ref: queue.refs.cost, path: JUDGE_PATH })).toMatchObject({
    estimate: expect.closeTo(2 / 7),
    scored: 7,
  });
  expect(await estimate({ scorer_ref: queue.refs.faults, value: 'rude' })).toMatchObject({ estimate: 0.25 });
  for (const [request, reason] of [
    [{ scorer_ref: queue.refs.good }, /Give the value/],
    [{ ...yes, value: 'maybe' }, /no answer to this scorer/],
    [{ scorer_ref: queue.refs.faults, value: 'dull' }, /one of the options/],
    [{ scorer_ref: queue.refs.why, value: 'a' }, /no share or mean/],
    [{ ...yes, path: 'output' }, /a judge's output/],
  ] as const) {
    expect(await send(request)).toMatchObject({ status: 400, body: { reason: expect.stringMatching(reason) } });
  }

  await label(4, 5, 6, 7);
  expect(await estimate(yes)).toMatchObject({ estimate: 0.25, low: 0.25, high: 0.25, random: true });
  expect((await api.get(`${queue.path}/results/judges`)).scores).toMatchObject([{ path: JUDGE_PATH }]);
  expect((await api.get(`${other.path}/results/judges`)).scores).toEqual([]);
});

test("a scorer's tolerance holds for disputes, agreement and the items behind it", async () => {
  const { api, signUp } = await testServer();
  const queue = await api.seedQueue({
    calls: 2,
    scorers: { cost: { type: 'number', 'x-tolerance': 2 } },
    annotators_per_item: 2,
  });
  const [manager, other] = [await signUp('A', 'manager'), await signUp('B', 'annotator')];
  for (const [at, cost] of [3, 4].entries()) {
    await manager.complete(queue, queue.itemIds[at], { cost: 1 });
    await other.complete(queue, queue.itemIds[at], { cost });
  }
  expect(await manager.get(`${queue.path}/results`)).toMatchObject({
    disputes: { differing: 1 },
    scorers: [
      { agreement: { differing: 1, pairs: [{ differing: 1 }] }, distribution: { groups: [{ total: 4, items: 2 }] } },
    ],
  });
  expect((await manager.get(`${queue.path}/disputes`)).items).toMatchObject([{ position: 2 }]);
  const selection = { kind: 'differing', scorer_ref: queue.refs.cost };
  expect((await manager.post(`${queue.path}/results/items`, { selection })).rows).toMatchObject([{ position: 2 }]);
});
