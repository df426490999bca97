// What an annotator's request reads from the store must not grow faster than what it answers.
import { expect, test, vi } from 'vitest';
import { PROJECT } from '../testing/client.ts';
import { testServer } from '../testing/test-server.ts';

async function setUp(spans: number, settings: object, root = {}) {
  const { store, signUp } = await testServer();
  const manager = await signUp('Manager', 'manager');
  const annotator = await signUp('Annotator', 'annotator');
  const calls = [{ id: 'root', trace_id: 'trace', ...root }];
  await manager.seedQueue({ calls, show_trace: true, ...settings });
  await manager.logCalls(Array.from({ length: spans - 1 }, () => ({ trace_id: 'trace', parent_id: 'root' })));
  const countReads = async (request: () => Promise<unknown>) => {
    const spies = {
      stream: vi.spyOn(store.calls, 'stream'),
      read: vi.spyOn(store.calls, 'read'),
      columns: vi.spyOn(store.calls, 'findTextsAt'),
      items: vi.spyOn(store.items, 'readForCalls'),
      objects: vi.spyOn(store.objects, 'read'),
    };
    await request();
    const counts = Object.fromEntries(Object.entries(spies).map(([name, spy]) => [name, spy.mock.calls.length]));
    vi.restoreAllMocks();
    return counts;
  };
  return { manager, annotator, countReads };
}

test.for([true, false])('a trace is read once, however many chunks it has (blind: %s)', async (blind) => {
  const { annotator, countReads } = await setUp(300, { blind });
  const reads = await countReads(async () => {
    const query = { filter: { trace_ids: ['trace'] }, include_feedback: true, limit: 1000 };
    expect(await annotator.post('/calls/stream_query', query)).toHaveLength(300);
  });
  expect(reads).toEqual({ stream: 1, read: 0, columns: blind ? 2 : 1, items: 1, objects: 0 });
});

test('calls of many traces cost no reads for each trace', async () => {
  const { manager, annotator, countReads } = await setUp(1, {});
  const { callIds } = await manager.seedQueue({ calls: 20, show_trace: true });
  const reads = await countReads(async () => {
    expect(await annotator.post('/calls/stream_query', { filter: { call_ids: callIds } })).toHaveLength(20);
  });
  expect(reads).toMatchObject({ stream: 1, columns: 2, items: 1 });
});

test('a batch of refs reads its call and each object on the way once', async () => {
  const { manager, annotator, countReads } = await setUp(1, {});
  const save = async (name: string, val: object) => {
    const { digest } = await manager.post('/obj/create', { obj: { project_id: PROJECT, object_id: name, val } });
    return `weave:///${PROJECT}/object/${name}:${digest}`;
  };
  const refs = await Promise.all(Array.from({ length: 10 }, (_, at) => save(`page${at}`, { at })));
  const { callIds } = await manager.seedQueue({
    calls: [{ inputs: { book: await save('book', { refs }) } }],
    show_trace: true,
  });
  const reads = await countReads(() => annotator.post('/refs/read_batch', { refs, call_id: callIds[0] }));
  expect(reads).toMatchObject({ read: 1, columns: 2, objects: 1 + refs.length });
  const unshown = [refs[0], await save('secret', {})];
  expect((await annotator.send('POST', '/refs/read_batch', { refs: unshown, call_id: callIds[0] })).status).toBe(403);
});

test('in a blind trace, the calls that start after a prediction’s model are its judges, whatever their ids', async () => {
  const { manager, annotator } = await setUp(1, {}, { op_name: 'Evaluation.predictAndScore' });
  const beneath = (id: string, parent_id = 'root') => ({ id, parent_id, trace_id: 'trace' });
  await manager.logCalls([beneath('model'), beneath('judge'), beneath('its-llm', 'judge'), beneath('tool', 'model')]);
  const calls = await annotator.post('/calls/stream_query', { filter: { trace_ids: ['trace'] } });
  expect(calls.map(({ id }) => id).sort()).toEqual(['model', 'root', 'tool']);
});
