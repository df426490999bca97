import { expect, test, vi } from 'vitest';
import { PROJECT } from '../testing/client.ts';
import { testServer } from '../testing/test-server.ts';

const ref = (rest: string, projectId = PROJECT) => `weave:///${projectId}/${rest}`;
const image = (digest: string) => ({ _type: 'CustomWeaveType', files: { 'image.png': digest } });
const equals = (field: string, value: unknown) => ({ $eq: [{ $getField: field }, { $literal: value }] });

/** Whatever the second annotator must not get holds the word SECRET. */
async function answeredQueue(settings = {}) {
  const { api: solo, signUp, store } = await testServer();
  const save = async (object_id: string, val: unknown) =>
    ref(
      `object/${object_id}:${(await solo.post('/obj/create', { obj: { project_id: PROJECT, object_id, val } })).digest}`,
    );
  const files = { shown: await solo.saveFile('Shown'), hidden: await solo.saveFile('SECRET file') };
  const objects = {
    shown: await save('prompt', { picture: image(files.shown) }),
    row: await save('row', { question: 'Why?', gold: 'SECRET gold' }),
  };
  const inputs = { prompt: objects.shown, row: objects.row, list: ['SECRET first', 'Last'], scan: image(files.hidden) };
  const queue = await solo.seedQueue({
    calls: [
      {
        id: 'call',
        trace_id: 'trace',
        inputs,
        output: 'Because',
        attributes: { model: 'SECRET model', trace: { scores: ['SECRET verdict'] } },
      },
    ],
    scorers: { why: { type: 'string' } },
    display_fields: ['input.prompt', 'inputs.row.question', 'inputs.list.-1', 'output'],
    annotators_per_item: 2,
    ...settings,
  });
  await solo.logCalls([
    { id: 'step', trace_id: 'trace', parent_id: 'call', output: 'SECRET step' },
    { id: 'judging', trace_id: 'trace' },
    { id: 'judge-llm', trace_id: 'trace', parent_id: 'judging', output: 'SECRET verdict' },
    { id: 'scored', trace_id: 'trace', op_name: 'Evaluation.predict_and_score', output: 'SECRET verdict' },
    { id: 'predicted', trace_id: 'trace', parent_id: 'scored', output: 'SECRET step' },
    { id: 'scorer', trace_id: 'trace', parent_id: 'scored', output: 'SECRET verdict' },
    { id: 'elsewhere', output: 'SECRET call' },
  ]);
  await solo.post('/feedback/create', {
    weave_ref: ref('call/call'),
    feedback_type: 'wandb.runnable.judge',
    runnable_ref: ref('op/judge:abc'),
    call_ref: ref('call/judging'),
    payload: { output: 'SECRET verdict' },
  });
  const [first, second, manager] = [
    await signUp('First', 'annotator'),
    await signUp('Second', 'annotator'),
    await signUp('Manager', 'manager'),
  ];
  await first.complete(queue, queue.itemIds[0], { why: 'SECRET answer' }, { note: 'SECRET note' });
  const everythingSeen = async () =>
    JSON.stringify([
      await second.post(`${queue.path}/claims`),
      await second.get(`${queue.path}/items/${queue.itemIds[0]}`),
      await second.post('/call/read', { id: 'call' }),
      await second.post('/call/read', { id: 'elsewhere' }),
      await second.post('/calls/query', {
        filter: { trace_ids: ['trace'] },
        include_feedback: true,
        expand_columns: ['inputs.row'],
      }),
      await second.post('/call/feedback', { call_id: 'call' }),
      await second.post('/feedback/query'),
      await second.post('/feedback/query', { query: { $expr: equals('weave_ref', ref('call/call')) } }),
      await second.complete(queue, queue.itemIds[0], { why: 'Mine' }),
      await second.post(`${queue.path}/history`),
    ]);
  const secretsSeen = async () => [...new Set((await everythingSeen()).match(/SECRET \w+/g))].sort();
  return { store, queue, first, second, manager, signUp, files, objects, secretsSeen };
}

test('in a blind queue an annotator gets the display fields, and nothing else from any route', async () => {
  const { queue, second, secretsSeen } = await answeredQueue();
  expect((await second.post(`${queue.path}/claims`)).claims[0].call).toMatchObject({
    inputs: { row: { question: 'Why?' }, list: [null, 'Last'] },
    output: 'Because',
  });
  expect(await secretsSeen()).toEqual([]);
  expect((await second.post('/feedback/query')).result).toMatchObject([{ payload: { value: 'Mine' } }]);
});

test('filters and sorts tell an annotator nothing', async () => {
  const { first, second } = await answeredQueue();
  const answer = 'feedback.[wandb.annotation.why].payload.value';
  const filter = { call_ids: ['call'] };
  for (const request of [
    {},
    { filter, query: { $expr: equals(answer, 'SECRET answer') } },
    { filter, sort_by: [{ field: answer, direction: 'asc' }] },
    { filter, search: 'SECRET' },
    { filter: { ...filter, input_refs: ['a'] } },
  ]) {
    expect((await second.send('POST', '/calls/stream_query', request)).status).toBe(403);
  }
  const query = { $expr: { $or: [equals('wb_user_id', first.id), equals('payload.output', 'SECRET verdict')] } };
  expect(await second.post('/feedback/query', { query, fields: ['count(*)'] })).toMatchObject({ total_count: 0 });
});

test('an annotator reads the objects and files that their items show, and no others', async () => {
  const { second, files, objects } = await answeredQueue();
  const status = async (path: string, fields: object) => (await second.send('POST', path, fields)).status;
  expect(await status('/refs/read_batch', { refs: [objects.shown] })).toBe(200);
  expect(await status('/file/content', { digest: files.shown, call_id: 'call' })).toBe(200);
  for (const call_id of [undefined, 'call', 'elsewhere']) {
    expect(await status('/refs/read_batch', { refs: [objects.row], call_id })).toBe(403);
    expect(await status('/file/content', { digest: files.hidden, call_id })).toBe(403);
  }
  expect(await status('/obj/read', { object_id: 'row', digest: 'latest' })).toBe(403);
});

test('a ref is no way into another project', async () => {
  const { signUp, objects, files } = await answeredQueue();
  const stranger = await signUp('Stranger', 'manager', 'other/project');
  const project_id = 'other/project';
  await stranger.post('/call/start', {
    start: { project_id, op_name: 'a', started_at: new Date(), inputs: { row: objects.row } },
  });
  const { digest } = await stranger.post('/obj/create', {
    obj: { project_id, object_id: 'hop', val: { row: objects.row } },
  });
  const expanded = { project_id, expand_columns: ['inputs.row'] };
  expect((await stranger.post('/calls/stream_query', expanded))[0].inputs).toEqual({ row: objects.row });
  expect(
    (
      await stranger.post('/calls/query_stats', {
        ...expanded,
        query: { $expr: equals('inputs.row.gold', 'SECRET gold') },
      })
    ).count,
  ).toBe(0);
  expect(
    (await stranger.post('/refs/read_batch', { refs: [ref(`object/hop:${digest}/key/row/key/gold`, project_id)] }))
      .vals,
  ).toEqual([null]);
  expect((await stranger.send('POST', '/file/content', { project_id, digest: files.hidden })).status).toBe(404);
});

test('show_trace gives the whole call and its trace, but for what judges said', async () => {
  const { secretsSeen } = await answeredQueue({ show_trace: true });
  expect(await secretsSeen()).toEqual(['SECRET first', 'SECRET gold', 'SECRET model', 'SECRET step']);
});

test("an open queue shows others' answers, unless the call is in a blind queue of theirs too", async () => {
  const { manager, first, secretsSeen } = await answeredQueue({ blind: false });
  const other = await manager.post('/annotation_queues', { name: 'Blind', scorer_refs: [], annotator_ids: [first.id] });
  await manager.post(`/annotation_queues/${other.id}/items`, { call_ids: ['call'], display_fields: ['output'] });
  expect(await secretsSeen()).toEqual(['SECRET answer', 'SECRET note', 'SECRET verdict']);
  await manager.put(`/annotation_queues/${other.id}`, { annotator_ids: [] });
  expect(await secretsSeen()).toEqual([]);
});

test('a queue with named annotators is closed to the others', async () => {
  const { queue, manager, first, second } = await answeredQueue();
  await manager.put(queue.path, { annotator_ids: [first.id] });
  expect(await first.post('/annotation_queues/query')).toHaveLength(1);
  expect(await second.post('/annotation_queues/query')).toEqual([]);
  expect((await second.post('/annotation_queues/stats', { queue_ids: [queue.id] })).stats).toMatchObject([
    { queue_id: queue.id, total_items: 0 },
  ]);
  expect((await second.send('POST', `${queue.path}/claims`)).status).toBe(403);
  expect(await second.post('/call/read', { id: 'call' })).toEqual({ call: null });
});

test("an annotator changes nobody else's feedback, and acts as nobody else", async () => {
  const { queue, manager, first, second } = await answeredQueue();
  const [{ id }] = (await first.post('/feedback/query')).result;
  const note = { weave_ref: ref('call/call'), feedback_type: 'wandb.note.1', payload: { note: 'Mine' } };
  const status = async (path: string, fields: object) => (await second.send('POST', path, fields)).status;
  expect(await status('/feedback/purge', { query: { $expr: equals('id', id) } })).toBe(403);
  expect(await status('/feedback/replace', { ...note, feedback_id: id })).toBe(403);
  expect(await status('/feedback/create', { ...note, weave_ref: ref('call/elsewhere') })).toBe(403);
  expect(await status('/feedback/create', { ...note, id: '886313e1-3b8a-5372-9b90-0c9aee199e5d' })).toBe(403);
  expect(await status(`${queue.path}/claims`, { expected_user_id: first.id })).toBe(401);
  await second.post('/feedback/create', { ...note, wb_user_id: first.id, creator: 'First' });
  expect((await manager.post('/call/feedback', { call_id: 'call' })).feedback.at(-1)).toMatchObject({
    author: 'Second',
  });
});

test("a request lists the annotator's queues once, however many calls and refs it checks", async () => {
  const { store, second, objects } = await answeredQueue({ show_trace: true });
  const listings = vi.spyOn(store.queues, 'query');

  await second.post('/calls/stream_query', { filter: { trace_ids: ['trace'] }, include_feedback: true });
  expect(listings).toHaveBeenCalledTimes(1);
  await second.post('/refs/read_batch', { refs: [objects.shown, objects.row] });
  expect(listings).toHaveBeenCalledTimes(2);
});
