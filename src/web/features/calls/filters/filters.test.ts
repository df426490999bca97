import { expect, test } from 'vitest';
import { ExactNumber } from '../../../../domain/json/json.ts';
import { PROJECT } from '../../../../server/testing/client.ts';
import { testServer } from '../../../../server/testing/test-server.ts';
import { LATENCY, QUEUE } from './call-paths.ts';
import type { Condition } from './condition.ts';
import { type Filters, isFiltered, noFilters, toUrlParams, PERIODS, readFilters, toCallSelection } from './filters.ts';

const NOW = Date.UTC(2026, 0, 10);

function urlOf(filters: Filters): URLSearchParams {
  return new URLSearchParams(
    Object.entries(toUrlParams(filters)).flatMap(([key, value]) => [value ?? []].flat().map((text) => [key, text])),
  );
}

/** Logs calls by id, and returns the ids that filters select after being written to a URL and read back. */
async function project(calls: Record<string, object>) {
  const { api } = await testServer();
  await api.logCalls(Object.entries(calls).map(([id, call]) => ({ id, ...call })));
  const select = async (changes: Partial<Filters>): Promise<string> => {
    const { filters, unread } = readFilters(urlOf({ ...noFilters, ...changes }));
    expect([unread, isFiltered(filters)]).toEqual([0, true]);
    const { rows } = await api.post('/calls/grid', toCallSelection(filters, NOW));
    return rows
      .map((row) => row.id)
      .sort()
      .join(' ');
  };
  return { api, select, where: (...conditions: Condition[]) => select({ conditions }) };
}

function withInput(values: Record<string, unknown>): Record<string, object> {
  return Object.fromEntries(Object.entries(values).map(([id, x]) => [id, { inputs: { x } }]));
}

test('numbers compare as doubles, and 0 and false are values', async () => {
  const { where } = await project(
    withInput({ zero: 0, half: 0.5, two: new ExactNumber('2.0'), ten: '10', no: false, word: 'ten', none: undefined }),
  );
  expect(await where(['inputs.x', 'is', 0])).toBe('zero');
  expect(await where(['inputs.x', 'is', 2])).toBe('two');
  expect(await where(['inputs.x', 'gt', 0])).toBe('half ten two');
  expect(await where(['inputs.x', 'gte', 2])).toBe('ten two');
  expect(await where(['inputs.x', 'lt', 2])).toBe('half zero');
  expect(await where(['inputs.x', 'gte', 0.5], ['inputs.x', 'lte', 2])).toBe('half two');
  expect(await where(['inputs.x', 'is', false])).toBe('no zero');
  expect(await where(['inputs.x', 'empty'])).toBe('none');
  expect(await where(['inputs.x', 'filled'])).toBe('half no ten two word zero');
});

test('on a path of the call, an operator and its negative share out all the calls', async () => {
  const { where } = await project({
    ...withInput({ a: 'Say "hi"', b: 3, c: ['say "HI"', 3], d: [], e: null }),
    f: { exception: 'Timeout' },
  });
  const pairs: [Condition, Condition[1], string, string][] = [
    [['inputs.x', 'is', 'Say "hi"'], 'is-not', 'a', 'b c d e f'],
    [['inputs.x', 'is', 3], 'is-not', 'b', 'a c d e f'],
    [['inputs.x', 'contains', 'say "hi'], 'lacks', 'a c', 'b d e f'],
    [['inputs.x', 'includes', 3], 'excludes', 'c', 'a b d e f'],
    [['inputs.x', 'filled'], 'empty', 'a b c', 'd e f'],
    [['exception', 'contains', 'time'], 'lacks', 'f', 'a b c d e'],
    [['exception', 'is', 'Timeout'], 'is-not', 'f', 'a b c d e'],
    [['exception', 'filled'], 'empty', 'f', 'a b c d e'],
    [[LATENCY, 'filled'], 'empty', 'a b c d e f', ''],
  ];
  for (const [positive, negative, matched, others] of pairs) {
    expect([await where(positive), await where(positive.with(1, negative))], negative).toEqual([matched, others]);
  }
});

test('a score matches if any answer does, and "is not" needs a score', async () => {
  const { api, where } = await project({ both: {}, high: {}, low: {}, unscored: {} });
  const stars = await api.createScorer('stars', { type: 'integer' });
  const tags = await api.createScorer('tags', { type: 'array' });
  const answer = (id: string, name: string, annotation_ref: string, value: unknown) =>
    api.post('/feedback/create', {
      weave_ref: `weave:///${PROJECT}/call/${id}`,
      feedback_type: `wandb.annotation.${name}`,
      annotation_ref,
      payload: { value },
    });
  for (const [id, value] of [
    ['both', 0],
    ['both', 5],
    ['high', 5],
    ['low', 0],
  ])
    await answer(id, 'stars', stars, value);
  for (const [id, value] of [
    ['both', ['tone', 1]],
    ['high', ['wrong tone', 10]],
    ['low', []],
  ])
    await answer(id, 'tags', tags, value);
  const [starsPath, tagsPath] = (await api.post('/calls/scores')).scores.map((score) => score.path).sort();

  expect(await where([starsPath, 'is', 0])).toBe('both low');
  expect(await where([starsPath, 'is-not', 5])).toBe('both low');
  expect(await where([starsPath, 'scored'])).toBe('both high low');
  expect(await where([starsPath, 'unscored'])).toBe('unscored');
  expect(await where([starsPath, 'gte', 1], [starsPath, 'lte', 4])).toBe('');
  expect(await where([tagsPath, 'includes', 'tone'])).toBe('both');
  expect(await where([tagsPath, 'includes', 1])).toBe('both');
  expect(await where([tagsPath, 'excludes', 'tone'])).toBe('high low');
  expect(await where([tagsPath, 'none'])).toBe('low');
  expect(await where([tagsPath, 'unscored'])).toBe('unscored');
  expect(await where([tagsPath, 'excludes', 'tone'], [starsPath, 'is', 5])).toBe('high');
});

test('op, status, time, roots, queue and search', async () => {
  const at = (started_at: string) => ({ started_at, ended_at: started_at });
  const { api, select, where } = await project({
    old: { ...at('2026-01-01T00:00:00Z'), op_name: 'embed', output: 'Needle' },
    child: { ...at('2026-01-08T00:00:00Z'), parent_id: 'old', exception: 'Boom' },
    recent: at('2026-01-09T23:30:00Z'),
  });
  expect(await select({ ops: ['embed'] })).toBe('old');
  expect(await select({ statuses: ['error', 'running'] })).toBe('child');
  expect(await select({ rootsOnly: true })).toBe('old recent');
  expect(await select({ search: 'needle' })).toBe('old');
  expect(await select({ time: { last: PERIODS[0] } })).toBe('recent');
  expect(await select({ time: { last: PERIODS[2] }, rootsOnly: true })).toBe('recent');
  expect(await select({ time: { from: '2026-01-01T00:00:00Z', before: '2026-01-08T00:00:00Z' } })).toBe('old');

  const { id } = await api.post('/annotation_queues', { name: 'Review', scorer_refs: [] });
  await api.post(`/annotation_queues/${id}/items`, { call_ids: ['child'] });
  expect(await where([QUEUE, 'in', id])).toBe('child');
  expect(await where([QUEUE, 'not-in', id])).toBe('old recent');
  const added = await api.post(`/annotation_queues/${id}/items`, toCallSelection(noFilters, NOW));
  expect(added).toMatchObject({ added_count: 2, duplicates: 1 });
});

test('what a URL gets wrong is left out and counted, and the rest holds', () => {
  const broken = [
    ['where', '["inputs.x","is"'],
    ['where', '["inputs.x","is"]'],
    ['where', '["inputs.x","gte","many"]'],
    ['where', '["inputs.x","gte",1e999]'],
    ['where', '["inputs.x","constructor",1]'],
    ['where', '["nowhere","is",1]'],
    ['where', '["summary.weave.costs","filled"]'],
    ['where', '["feedback.[x].creator","is","me"]'],
    ['where', `["${QUEUE}","contains","a"]`],
    ['status', 'fine'],
    ['last', 'fortnight'],
    ['from', '2026-02-30'],
    ['roots', 'no'],
    ['search', 'x'.repeat(1001)],
  ];
  const { filters, unread } = readFilters(new URLSearchParams([...broken, ['where', '["output","gte",1.0]']]));
  expect(filters).toEqual({ ...noFilters, conditions: [['output', 'gte', 1]] });
  expect(unread).toBe(broken.length);
  expect(isFiltered(readFilters(new URLSearchParams(broken)).filters)).toBe(false);
});
