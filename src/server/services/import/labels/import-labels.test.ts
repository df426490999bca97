import { expect, test } from 'vitest';
import { type LabelOptions, labelOptions } from '../../../../domain/imports/label-options.ts';
import { importer, jsonl } from '../../../testing/importer.ts';

const scorers = { good: { type: 'boolean' }, stars: { type: 'integer', minimum: 0, maximum: 5 } };
const by = (annotator: string, scorer = 'good', column = annotator) => ({ column, scorer, annotator });
const pair = { answers: [by('ana'), by('bo')] };

async function setUp(settings = {}) {
  const server = await importer();
  const { api, load } = server;
  const queue = await api.seedQueue({
    calls: [{ inputs: { question: 'Logged' }, attributes: { idx: 1 } }],
    scorers,
    annotators_per_item: 2,
    ...settings,
  });
  return {
    ...server,
    queue,
    label: (content: string, labels: Partial<LabelOptions>, more = {}) =>
      load(content, { ...more, labels: labelOptions.parse({ queue_id: queue.id, ...labels }) }),
    imported: async () => (await server.calls()).filter((call) => call.op_name === 'run'),
    answers: async () =>
      (await api.get(`${queue.path}/export`)).map((row) => [row.position, row.annotator, row.answers, row.counted]),
  };
}

test('columns become marked answers that set no pace, and no part of the calls', async () => {
  const { api, store, queue, label, imported, answers } = await setUp();
  const file = 'prompt,reply,answer,stars,bo\nHi,Hello,no,0,YES\nBye,Farewell,,,\nWhy?,Because,,,0\n';
  const columns = { answers: [by('ana', 'good', 'answer'), by('ana', 'stars', 'Stars'), by('bo')] };
  expect(await label(file, columns)).toMatchObject({
    added: 3,
    labels: { items_added: 2, answers: { added: 4 }, incomplete: 2 },
  });
  expect(await answers()).toEqual([
    [2, 'ana', { good: false, stars: 0 }, true],
    [2, 'bo', { good: true }, true],
    [3, 'bo', { good: false }, true],
  ]);
  expect((await imported()).map(({ inputs, output, attributes }) => [inputs, output, attributes])[0]).toEqual([
    { prompt: 'Hi' },
    'Hello',
    {},
  ]);
  await api.complete(queue, queue.itemIds[0], { good: true, stars: 1 });
  expect((await api.get(`${queue.path}/export`)).map((row) => row.imported)).toEqual([false, true, true, true]);
  const finals = await api.get(`${queue.path}/export`, { rows: 'final' });
  expect(finals.map((row) => row.imported)).toEqual([false, true, true]);
  const { recent } = await store.work.readActivity(
    { project_id: api.projectId, queue_id: queue.id },
    '2026-01-01T00:00:00.000Z',
    '2026-06-01T00:00:00.000Z',
  );
  expect(recent.completions).toBe(1);
  await expect(label(file, columns, { input: ['bo'] })).rejects.toThrow('"bo" holds labels');
});

test('importing again doubles nothing, revises what changed, and keeps what other files gave', async () => {
  const { label, imported, answers } = await setUp();
  const file = (ana: string) => `prompt,ana,bo\nHi,${ana},no\nHi,no,no\n`;
  await label(file('yes'), pair);
  expect(await label(file('yes'), pair)).toMatchObject({
    added: 0,
    labels: { items_added: 0, answers: { added: 0, unchanged: 4 } },
  });
  await label('prompt,ana\nHi,4\n', { answers: [by('ana', 'stars')] });
  expect((await label(file('no'), pair)).labels?.answers).toEqual({ added: 0, revised: 1, unchanged: 3 });
  await label(file('yes'), pair);
  expect((await answers())[0]).toEqual([2, 'ana', { good: true, stars: 4 }, true]);
  expect([(await imported()).length, (await answers()).length]).toEqual([2, 4]);
});

test('a file that came without its labels, or with some, makes no calls again', async () => {
  const { load, label, imported } = await setUp();
  await load('id,prompt,ana,bo\n1,Hi,yes,no\n');
  const file = 'id,prompt,ana,bo\n2,Hi,no,no\n1,Hi,yes,no\n';
  expect(await label(file, { answers: [by('ana')] })).toMatchObject({ added: 1, duplicates: 1 });
  expect(await label(file, { answers: [by('bo')] })).toMatchObject({ added: 0, labels: { items_added: 0 } });
  expect((await imported()).map((call) => call.attributes.id).sort()).toEqual(['1', '2']);
});

test('values that do not fit are named, and nothing is stored', async () => {
  const { label, imported, answers } = await setUp();
  await expect(label('prompt,ana,bo\nHi,yes,no\nBye,maybe,2\n', pair)).rejects.toMatchObject({
    message: 'Line 3: Column "ana": "maybe" is not yes or no. 1 more value does not fit.',
    details: { unfit: { count: 2 } },
  });
  const file = 'prompt,ana,bo\nHi,,\n';
  await expect(label(file, pair)).rejects.toThrow('The label columns are blank.');
  await expect(label(file, { answers: [by('ana', 'tone')] })).rejects.toThrow(
    'no scorer "tone"; it has "good", "stars"',
  );
  await expect(label(file, { answers: [by('ana'), by('ana', 'good', 'bo')] })).rejects.toThrow('the same annotator');
  await expect(label(file, { judges: [{ column: 'bo', name: 'a/b' }] })).rejects.toThrow("A judge's name");
  expect([await imported(), await answers()]).toEqual([[], []]);
});

test('a row for each rating makes each call once', async () => {
  const { label, imported, answers } = await setUp();
  const long = { answers: [{ column: 'grade', scorer: 'stars' }], annotator_column: 'rater' };
  const file = 'prompt,rater,grade,time\nHi,ana,1,9:00\nBye,ana,2,9:01\nHi,bo,3,9:02\nHi,ana,4,9:03\n';
  await label(file, long);
  expect((await label(file, long)).labels?.answers.unchanged).toBe(4);
  expect((await imported()).map((call) => call.inputs.prompt)).toEqual(['Hi', 'Bye', 'Hi']);
  expect((await answers()).map(([position, name, { stars }]) => `${position} ${name} ${stars}`)).toEqual([
    '2 ana 1',
    '2 bo 3',
    '3 ana 2',
    '4 ana 4',
  ]);
  await expect(label('prompt,rater,grade\nHi,,1\n', long)).rejects.toThrow(/Line 2: .* needs an annotator's name/);
});

test('annotators beyond the slots are extras only by choice, until the slots are raised', async () => {
  const { api, queue, label, imported, answers } = await setUp({ annotators_per_item: 1 });
  const file = 'prompt,ana,bo\nHi,yes,no\n';
  await expect(label(file, pair)).rejects.toMatchObject({ details: { raise_to: 2 } });
  expect(await imported()).toEqual([]);
  expect((await label(file, { ...pair, extras: 'keep' })).labels).toMatchObject({ extras: 1, raised_to: null });
  expect((await label(file, pair)).labels).toMatchObject({ extras: 1, answers: { unchanged: 2 } });
  expect((await label(file, { ...pair, extras: 'raise' })).labels).toMatchObject({ extras: 0, raised_to: 2 });
  expect((await answers()).map((row) => row[3])).toEqual([true, true]);
  expect((await api.get(queue.path)).queue.annotators_per_item).toBe(2);
});

test("a key attaches a judge's scores to existing calls, the queue's first", async () => {
  const { api, queue, label, calls } = await setUp();
  const [, second] = await api.logCalls([1, 2, 3, 3].map((idx) => ({ attributes: { idx } })));
  const keyed = { judges: [{ column: 'verdict', name: 'gpt-4.1' }], key_column: 'idx' };
  const file = (first: unknown) => jsonl([first, 0, 'x', 'y'].map((verdict, at) => ({ idx: String(at + 1), verdict })));
  expect((await label(file('Tie'), keyed)).labels).toMatchObject({
    key_path: 'attributes.idx',
    items_added: 1,
    scores: { added: 2 },
    ambiguous: { first: [{ line: 3, reason: '2 calls have "3" at attributes.idx.' }] },
    unmatched: { first: [{ line: 4, reason: 'No call has "4" at attributes.idx.' }] },
  });
  expect((await label(file({ ok: true }), keyed)).labels?.scores).toEqual({ added: 0, revised: 1, unchanged: 1 });
  const { result } = await api.post('/feedback/query');
  expect(result.map((row) => [row.weave_ref.split('/').at(-1), row.feedback_type, row.payload]).sort()).toEqual(
    [
      [queue.callIds[0], 'wandb.runnable.gpt-4.1', { output: { ok: true } }],
      [second, 'wandb.runnable.gpt-4.1', { output: 0 }],
    ].sort(),
  );
  expect(await calls()).toHaveLength(5);
  await expect(label('idx,verdict\n1,a\n1,b\n', keyed)).rejects.toThrow(/Line 3: .* which line 2 gives the same call/);
});

test("a key's path is asked for where its name does not settle it", async () => {
  const { api, label } = await setUp();
  await api.logCalls([{ inputs: { idx: 7 } }, { attributes: { idx: 7 } }]);
  const keyed = { answers: [by('ana')], key_column: 'idx' };
  await expect(label('idx,ana\n7,yes\n', keyed)).rejects.toThrow('at attributes.idx and at inputs.idx');
  await expect(label('idx,ana\n8,yes\n', keyed)).rejects.toThrow('No call has a value of "idx"');
  expect((await label('idx,ana\n7,yes\n', { ...keyed, key_path: 'input.idx' })).labels?.answers.added).toBe(1);
});

test('imported annotators cannot be asked after a change of rubric, but a later file adds to their answers', async () => {
  const { api, queue, label, answers } = await setUp();
  const file = 'prompt,good,stars,safe\nHi,yes,2,no\n';
  await label(file, { answers: [by('ana', 'good', 'good'), by('ana', 'stars', 'stars')] });
  const scorer_refs = [
    await api.createScorer('good', scorers.good, { name: 'Is it good?' }),
    await api.createScorer('safe', { type: 'boolean' }),
  ];
  expect(await api.post(`${queue.path}/rubric`, { scorer_refs })).toMatchObject({ follow_ups: 0, unreachable: 1 });
  const key = { key_column: 'prompt', key_path: 'inputs.prompt' };
  expect(await label(file, { ...key, answers: [by('ana', 'good', 'good'), by('ana', 'safe', 'safe')] })).toMatchObject({
    labels: { answers: { added: 1, unchanged: 1 }, incomplete: 0 },
  });
  expect(await answers()).toEqual([[2, 'ana', { good: true, stars: 2, safe: false }, true]]);
});

test('a ranking must reach the last candidate of its call, whether that is new or stored', async () => {
  const rank = { type: 'array', 'x-ranks': true, items: { enum: [...'ABCD'] } };
  const { label, answers } = await setUp({ scorers: { rank } });
  const row = 'n,prompt,response_a,response_b,response_c,ana\n7,Which way?,Go left.,Go right.,Go on.,';
  const columns = { answers: [by('ana', 'rank')] };
  await expect(label(`${row}B > A\n`, columns)).rejects.toThrow(/Line 2.*leaves out C/);
  await label(`${row}B > A > C\n`, columns);
  await expect(label('n,ana\n7,A > B\n', { ...columns, key_column: 'n' })).rejects.toThrow('leaves out C');
  expect(await answers()).toEqual([[2, 'ana', { rank: [...'BAC'] }, true]]);
});
