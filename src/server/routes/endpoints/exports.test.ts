import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { ExactNumber } from '../../../domain/json/json.ts';
import { objectRef } from '../../../domain/refs.ts';
import { PROJECT } from '../../testing/client.ts';
import { datasetRows } from '../../testing/dataset-rows.ts';
import { testServer } from '../../testing/test-server.ts';

async function table(api, queue, rows = 'answers'): Promise<Record<string, string>[]> {
  return parse(await api.get(`${queue.path}/export`, { format: 'csv', rows }), { columns: true, bom: true });
}

test('a row is a completion or a skip, and 0 and false differ from no answer', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({
    calls: 4,
    scorers: { good: { type: 'boolean' }, errors: { type: 'integer' } },
    optional: ['errors'],
  });
  await api.complete(queue, queue.itemIds[0], { good: false, errors: 0 }, { note: 'Terse', duration_ms: 900 });
  await api.complete(queue, queue.itemIds[1], { good: true });
  await api.skip(queue, queue.itemIds[2]);
  await api.post(`${queue.path}/claims`);

  const rows = await api.get(`${queue.path}/export`);
  expect(rows.map((row) => row.answers)).toEqual([{ good: false, errors: 0 }, { good: true }, {}]);
  expect(rows[0]).toMatchObject({
    item_id: queue.itemIds[0],
    call_id: queue.callIds[0],
    annotator: 'local',
    note: 'Terse',
    inputs: { question: 'Question 1' },
    output: 'Answer 1',
    duration_ms: 900,
    removed_at: null,
  });
  expect((await table(api, queue)).map((row) => [row.annotation_state, row.counted, row.good, row.errors])).toEqual([
    ['completed', 'true', 'false', '0'],
    ['completed', 'true', 'true', ''],
    ['skipped', 'false', '', ''],
  ]);
});

test('a spreadsheet gets text as text, numbers as numbers, and every digit', async () => {
  const { api, app } = await testServer();
  const texts = ['=1+1', '+1', '-1', '@SUM(A1)', 'a, "b"\n你好', 'one\ntwo'];
  const big = new ExactNumber('203948571029384757');
  const queue = await api.seedQueue({
    calls: texts.map(() => ({ inputs: { big }, output: big })),
    scorers: { note: { type: 'string' }, 'answers.note': { type: 'number' } },
  });
  for (const [at, text] of texts.entries()) {
    await api.complete(queue, queue.itemIds[at], { note: text, 'answers.note': -2.5 }, { note: 'mine' });
  }

  const rows = await table(api, queue);
  expect(rows.map((row) => row['answers.answers.note'])).toEqual([
    "'=1+1",
    "'+1",
    "'-1",
    "'@SUM(A1)",
    ...texts.slice(4),
  ]);
  expect(rows[0]).toMatchObject({ note: 'mine', 'answers.note': '-2.5', inputs: `{"big":${big}}`, output: big.digits });
  expect((await api.get(`${queue.path}/export`))[0].output).toEqual(big);
  const response = await app.request(`${queue.path}/export?project_id=${PROJECT}&format=csv`);
  const raw = Buffer.from(await response.arrayBuffer()).toString();
  expect(raw).toMatch(/^\uFEFFitem_id,/);
  expect(raw).toContain(',"one\ntwo",');
});

test('no work is lost to a removed item, a deleted queue or changed scorers', async () => {
  const { api, store } = await testServer();
  const queue = await api.seedQueue({ scorers: { old: { type: 'boolean' } } });
  for (const name of ['unused', 'fresh']) {
    queue.refs[name] = await api.createScorer(name, { type: 'boolean' });
    await api.put(queue.path, { scorer_refs: [queue.refs[name]] });
  }
  await api.complete(queue, queue.itemIds[0], { old: false });
  await api.complete(queue, queue.itemIds[1], { fresh: true });
  const removal = '2026-06-02T00:00:00.000Z';
  await store.items.remove({ project_id: PROJECT, queue_id: queue.id }, [queue.itemIds[1]], removal);
  await api.delete(queue.path);

  const rows = await table(api, queue);
  expect(rows).toMatchObject([
    { old: 'false', fresh: '', counted: 'false', removed_at: '', scorer_refs: JSON.stringify([queue.refs.old]) },
    { old: '', fresh: 'true', counted: 'false', removed_at: removal },
  ]);
  expect(rows[0]).not.toHaveProperty('unused');
});

test('an unknown queue or project is an error, not an empty file', async () => {
  const { api } = await testServer();
  expect((await api.send('GET', '/annotation_queues/nope/export')).status).toBe(404);
  expect((await api.send('GET', '/calls/export')).body.reason).toBe(`There is no project ${PROJECT}.`);
});

test('a selection narrows an export of calls, and a bad one is refused before any of the file', async () => {
  const { api } = await testServer();
  const ids = await api.logCalls(3);
  const selecting = (selection, format = 'jsonl') =>
    api.send('GET', '/calls/export', { format, selection: JSON.stringify(selection) });
  const where = (path) => ({ query: { $expr: { $eq: [{ $getField: path }, { $literal: 'Question 2' }] } } });
  expect((await selecting(where('inputs.question'))).body).toMatchObject([{ id: ids[1] }]);
  expect((await selecting({ search: 'question 3' })).body).toMatchObject([{ id: ids[2] }]);
  for (const format of ['jsonl', 'csv']) expect((await selecting(where('nowhere'), format)).status).toBe(422);
});

/** Item 1 has a ruling, 2 a tie, 3 one answer; 4 is skipped, and 5 removed. */
async function ruledQueue() {
  const { api, signUp } = await testServer();
  const queue = await api.seedQueue({
    calls: 5,
    annotators_per_item: 2,
    scorers: { good: { enum: [true, false, 'unresolved'] }, output: { type: 'integer' } },
    optional: ['output'],
  });
  const [ruled, tied, single, skipped, removed] = queue.itemIds;
  const [boss, ann] = [await signUp('Boss', 'manager'), await signUp('Ann', 'annotator')];
  for (const id of [ruled, tied, removed]) {
    await boss.complete(queue, id, { good: true, output: -1 });
    await ann.complete(queue, id, { good: false, output: 1 });
  }
  await ann.complete(queue, single, { good: 'unresolved' });
  await ann.skip(queue, skipped);
  await boss.post(`${queue.path}/items/remove`, { item_ids: [removed] });
  const rule = (good: boolean) =>
    boss.put(`${queue.path}/items/${ruled}/rulings`, { values: { [queue.refs.good]: good } });
  await rule(false);
  return { api: boss, queue, rule };
}

test('a final row says how each value was reached, and no answer passes for "unresolved"', async () => {
  const { api, queue } = await ruledQueue();
  const rows = await api.get(`${queue.path}/export`, { rows: 'final' });
  expect(rows.map((row) => [row.position, row.answers, row.sources, row.annotators])).toEqual([
    [1, { good: false, output: 0 }, { good: 'ruling', output: 'median' }, ['Ann', 'Boss']],
    [2, { output: 0 }, { good: 'unresolved', output: 'median' }, ['Ann', 'Boss']],
    [3, { good: 'unresolved' }, { good: 'majority', output: 'unanswered' }, ['Ann']],
  ]);
  expect(await table(api, queue, 'final')).toMatchObject([
    { good: 'false', 'good:source': 'ruling', 'answers.output': '0', output: 'Answer 1' },
    { good: '', 'good:source': 'unresolved' },
    { good: 'unresolved', 'good:source': 'majority', 'answers.output': '', 'output:source': 'unanswered' },
  ]);
});

test('a dataset holds the final rows, and gets a new version only when they change', async () => {
  const { api, queue, rule } = await ruledQueue();
  const save = (name: string) => api.send('POST', `${queue.path}/dataset`, { name });
  const { body: saved } = await save('gold');
  expect(saved).toMatchObject({ rows: 3, unresolved: 1 });
  expect(await datasetRows(api, saved.ref)).toEqual(await api.get(`${queue.path}/export`, { rows: 'final' }));
  expect((await save('gold')).body.ref).toBe(saved.ref);
  await rule(true);
  expect((await datasetRows(api, (await save('gold')).body.ref))[0].answers.good).toBe(true);
  expect((await datasetRows(api, saved.ref))[0].answers.good).toBe(false);

  expect((await save('good')).body.reason).toContain('belongs to an object of class AnnotationSpec');
  expect((await save('a/b')).body.reason).toContain('only letters');
  const empty = await api.seedQueue();
  expect((await api.send('POST', `${empty.path}/dataset`, { name: 'none' })).body.reason).toContain('cannot be empty');
});

test('a dataset that is written in parts is whole', async () => {
  const { api } = await testServer();
  const outputs = ['a', 'b', 'c'].map((letter) => letter.repeat(300_000));
  const queue = await api.seedQueue({ calls: outputs.map((output) => ({ output })) });
  for (const id of queue.itemIds) await api.complete(queue, id, { good: true });
  const { ref } = await api.post(`${queue.path}/dataset`, { name: 'long' });
  expect((await datasetRows(api, ref)).map((row) => row.output)).toEqual(outputs);
});

test('preference pairs follow the final values, read through refs, and account for every item', async () => {
  const { api, signUp } = await testServer();
  const obj = { project_id: PROJECT, object_id: 'prompt', val: 'Why?' };
  const question = objectRef(PROJECT, 'prompt', (await api.post('/obj/create', { obj })).digest);
  const call = { inputs: { question }, output: { response_a: 'The first.', response_b: 'The second.' } };
  const better = { enum: ['A', 'B', 'Tie'] };
  const queue = await api.seedQueue({
    calls: Array.from({ length: 6 }, () => call),
    annotators_per_item: 2,
    scorers: { better, safer: better },
    optional: ['safer'],
  });
  const [boss, ann] = [await signUp('Boss', 'manager'), await signUp('Ann', 'annotator')];
  for (const [at, votes] of ['A A', 'A B', 'Tie Tie', 'B B'].entries()) {
    for (const [who, vote] of votes.split(' ').entries()) {
      await [boss, ann][who].complete(queue, queue.itemIds[at], { better: vote });
    }
  }
  await boss.put(`${queue.path}/items/${queue.itemIds[0]}/rulings`, { values: { [queue.refs.better]: 'B' } });
  await boss.post('/calls/delete', { call_ids: [queue.callIds[3]] });

  const request = { rows: 'preference', scorer: 'better' };
  const pair = {
    input: { messages: [{ role: 'user', content: 'Why?' }] },
    preferred_output: [{ role: 'assistant', content: 'The second.' }],
    non_preferred_output: [{ role: 'assistant', content: 'The first.' }],
  };
  expect(await boss.get(`${queue.path}/export`, request)).toEqual([pair]);
  const { left_out: leftOut, ...preview } = await boss.get(`${queue.path}/export/preview`, request);
  expect(preview).toEqual({ examples: 1, first: pair });
  expect(leftOut.map(({ reason, items }) => `${items} ${reason}`)).toEqual([
    '2 unanswered',
    '1 unresolved',
    '1 tie',
    '1 deleted',
  ]);

  const refusal = async (fields: object) => (await boss.send('GET', `${queue.path}/export`, fields)).body.reason;
  expect(await refusal({ rows: 'preference' })).toContain('better or safer');
  expect(await refusal({ rows: 'chat' })).toContain('needs a correction');
  expect(await refusal({ ...request, format: 'csv' })).toContain('only as JSONL');
});

test('a thread writes a long export whole, beside one that is left unread, and its refusals keep their status', async () => {
  const { api, app } = await testServer({ threads: 1 });
  const ids = await api.logCalls(Array.from({ length: 120 }, (_, at) => ({ output: `${at} ${'你'.repeat(4000)}` })));
  const unread = await app.request(`/calls/export?project_id=${PROJECT}`);
  const calls = await api.get('/calls/export');
  expect(calls.map(({ id, output }) => [id, output])).toEqual(ids.map((id, at) => [id, `${at} ${'你'.repeat(4000)}`]));
  await unread.body?.cancel();
  expect(await api.send('GET', '/calls/export', { project_id: 'no/such' })).toMatchObject({ status: 404 });
});
