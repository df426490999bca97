import { expect, test } from 'vitest';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

const at = (seconds: number) => new Date(Date.UTC(2026, 0, 1) + seconds * 1000).toISOString().replace('Z', '000Z');
const turn = (id: string, thread_id: string, more = {}) => ({ id, thread_id, turn_id: id, trace_id: id, ...more });
const within = (id: string, parent: string, more = {}) => ({ id, parent_id: parent, trace_id: parent, ...more });
const image = (digest: string) => ({ _type: 'CustomWeaveType', files: { 'image.png': digest } });

/** The calls start a second apart. Thread `a` marks its turns as Weave does, and thread `b` marks none. */
const CALLS = [
  turn('a1', 'a', { ended_at: at(0.1) }),
  within('a1-llm', 'a1', { thread_id: 'a', turn_id: 'a1' }),
  { id: 'b1', trace_id: 'b1', thread_id: 'b' },
  within('b1-llm', 'b1', { thread_id: 'b' }),
  turn('a2', 'a', { ended_at: at(4.3) }),
  within('a2-llm', 'a2', { thread_id: 'a', turn_id: 'a2' }),
  { id: 'alone', trace_id: 'alone' },
  within('b2', 'alone', { thread_id: 'b' }),
  within('b2-llm', 'b2', { thread_id: 'b', trace_id: 'alone' }),
];

test('threads are listed with the figures of their turns, filtered, sorted and paged', async () => {
  const { api } = await testServer();
  await api.logCalls(CALLS);
  await api.post('/call/start', {
    start: { project_id: PROJECT, op_name: 'chat', started_at: at(-5), ...turn('c1', 'c') },
  });
  const list = (query = {}) => api.post('/threads/stream_query', query);
  const ids = async (query: object) => (await list(query)).map((thread) => thread.thread_id).join();
  expect(await list()).toMatchObject([
    { thread_id: 'b', turn_count: 2, first_turn_id: 'b1', last_turn_id: 'b2' },
    {
      thread_id: 'a',
      turn_count: 2,
      start_time: at(0),
      last_updated: at(4.3),
      first_turn_id: 'a1',
      last_turn_id: 'a2',
      p50_turn_duration_ms: 200,
      p99_turn_duration_ms: 298,
    },
    { thread_id: 'c', last_updated: at(-5), last_turn_id: 'c1', p50_turn_duration_ms: null },
  ]);
  expect(await ids({ sort_by: [{ field: 'p50_turn_duration_ms', direction: 'asc' }] })).toBe('a,b,c');
  expect(await ids({ offset: 1, limit: 1 })).toBe('a');
  expect(await ids({ filter: { thread_ids: ['c', 'b'] } })).toBe('b,c');
  expect(await ids({ filter: { thread_ids: [] } })).toBe('b,a,c');
  expect(await list({ filter: { after_datetime: at(0), before_datetime: at(7) } })).toMatchObject([
    { thread_id: 'a', turn_count: 1 },
    { thread_id: 'b', turn_count: 1 },
  ]);
  const refused = await api.send('POST', '/threads/stream_query', { sort_by: [{ field: 'x', direction: 'asc' }] });
  expect(refused.status).toBe(400);
  await api.post('/calls/delete', { call_ids: ['a2'] });
  expect(await list({ filter: { thread_ids: ['a'] } })).toMatchObject([{ turn_count: 1, last_turn_id: 'a1' }]);
});

test('one_per_thread adds the latest selected turn of each thread, and calls without a thread', async () => {
  const { api } = await testServer();
  await api.logCalls(CALLS);
  const add = async (selection: object) => {
    const { id } = await api.post('/annotation_queues', { name: 'Threads', scorer_refs: [] });
    const { missing } = await api.post(`/annotation_queues/${id}/items`, { one_per_thread: true, ...selection });
    const { items } = await api.post(`/annotation_queues/${id}/items/query`);
    return [items.map((item) => item.call_id).join(), ...missing];
  };
  expect(await add({ filter: {} })).toEqual(['a2,alone,b2']);
  expect(await add({ call_ids: ['b2-llm', 'b1-llm', 'a2-llm', 'a1', 'none'] })).toEqual(['b2-llm,a1', 'none']);
  expect(await add({ filter: { thread_ids: ['a'] }, sample: { size: 1 } })).toEqual(['a2']);
});

test('show_thread is off at first, and is kept through other changes and copies', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({ calls: CALLS });
  const earlier = async () => {
    const { claims } = await api.post(`${queue.path}/claims`, { count: CALLS.length });
    return claims.map((claim) => claim.earlier_turns?.calls.map(({ id }) => id).join() ?? '');
  };
  expect((await api.get(queue.path)).queue.show_thread).toBe(false);
  expect((await earlier()).join('')).toBe('');
  await api.put(queue.path, { show_thread: true });
  await api.put(queue.path, { name: 'Renamed' });
  await api.post(`${queue.path}/copy`);
  expect(await api.post('/annotation_queues/query')).toMatchObject([{ show_thread: true }, { show_thread: true }]);
  // A call within a turn does not get that turn, whose output came after it.
  expect(await earlier()).toEqual(['', '', '', '', 'a1', 'a1', '', 'b1', 'b1']);
});

test('an annotator gets the display fields of earlier turns and their files, and nothing else', async () => {
  const { api, signUp } = await testServer();
  const files = await Promise.all(['Shown', 'SECRET field', 'SECRET later'].map((text) => api.saveFile(text)));
  const queue = await api.seedQueue({
    calls: [turn('item', 't', { started_at: at(10), ended_at: at(11) })],
    display_fields: ['inputs.question', 'output', 'attributes'],
    show_thread: true,
  });
  await api.logCalls([
    turn('first', 't', {
      inputs: { question: ['Earlier', image(files[0])], gold: ['SECRET gold', image(files[1])] },
      attributes: { scores: ['SECRET score'] },
    }),
    turn('judge', 't', { output: 'SECRET verdict' }),
    turn('other', 'u', { output: 'SECRET thread' }),
    turn('tied', 't', { started_at: at(10), output: 'SECRET tie' }),
    turn('later', 't', { started_at: at(20), output: ['SECRET later', image(files[2])] }),
  ]);
  await api.post('/feedback/create', {
    weave_ref: `weave:///${PROJECT}/call/first`,
    feedback_type: 'wandb.runnable.judge',
    runnable_ref: `weave:///${PROJECT}/op/judge:abc`,
    call_ref: `weave:///${PROJECT}/call/judge`,
    payload: { output: 'SECRET verdict' },
  });
  const annotator = await signUp('Annotator', 'annotator');
  const { claims } = await annotator.post(`${queue.path}/claims`);
  await annotator.complete(queue, queue.itemIds[0], { good: true });
  const { entries } = await annotator.post(`${queue.path}/history`);
  for (const reply of [claims[0], entries[0], await annotator.get(`${queue.path}/items/${queue.itemIds[0]}`)]) {
    expect(reply.earlier_turns).toMatchObject({ calls: [{ id: 'first' }], omitted: 0 });
    expect(JSON.stringify(reply)).toContain('Earlier');
    expect(JSON.stringify(reply)).not.toContain('SECRET');
  }
  for (const named of [{ call_id: 'item' }, { call_id: 'first' }, { call_id: 'later' }, {}]) {
    const replies = await Promise.all(
      files.map((digest) => annotator.send('POST', '/file/content', { digest, ...named })),
    );
    expect(replies.map(({ status }) => status)).toEqual([200, 403, 403]);
  }
});

test('the oldest turns of a very long thread are left out, and counted', async () => {
  const { api } = await testServer();
  const calls = ['1', '2', '3', '4'].map((id) => turn(id, 't', { output: id < '4' ? 'x'.repeat(1_100_000) : '' }));
  const queue = await api.seedQueue({ calls, show_thread: true });
  const { earlier_turns: turns } = await api.get(`${queue.path}/items/${queue.itemIds[3]}`);
  expect([turns.omitted, ...turns.calls.map(({ id }) => id)]).toEqual([1, '2', '3']);
});
