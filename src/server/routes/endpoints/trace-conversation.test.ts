import { expect, test } from 'vitest';
import { callRef } from '../../../domain/refs.ts';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

const turns = (...texts: string[]) => texts.map((content, at) => ({ role: at % 2 ? 'assistant' : 'user', content }));
const INPUTS = { messages: turns('Hello', 'Hi', 'Where is order 7?') };
const OUTPUT = { role: 'assistant', content: 'It shipped.' };

/** The root is empty. After its conversation come a short check, a tool, and a judge with a longer one. */
async function seedRun(settings: object = {}) {
  const server = await testServer();
  const { api } = server;
  const queue = await api.seedQueue({ calls: [{ id: 'root', trace_id: 'run' }], ...settings });
  const children = [
    { id: 'first', inputs: { messages: turns('Hello') }, output: { role: 'assistant', content: 'Hi' } },
    { id: 'last', inputs: INPUTS, output: OUTPUT, attributes: { key: 'secret' } },
    { id: 'check', inputs: { messages: turns('Is it polite?') }, output: { role: 'assistant', content: 'secret' } },
    { id: 'tool', inputs: { order: 'secret' }, output: 'secret' },
    { id: 'judge', inputs: { messages: turns('a', 'b', 'c', 'd', 'e') }, output: 'secret' },
  ];
  await api.logCalls(children.map((call) => ({ ...call, trace_id: 'run', parent_id: 'root' })));
  await api.post('/feedback/create', {
    weave_ref: callRef(PROJECT, 'root'),
    feedback_type: 'wandb.runnable.tone',
    runnable_ref: `weave:///${PROJECT}/op/tone:abc`,
    call_ref: callRef(PROJECT, 'judge'),
    payload: { output: 1 },
  });
  return { ...server, queue };
}

test("an empty root shows its trace's conversation in pages, and stays empty in the store", async () => {
  const { api, queue } = await seedRun();
  const shown = { id: 'root', inputs: INPUTS, output: OUTPUT, attributes: { conversation_from: 'last' } };
  expect((await api.post(`${queue.path}/claims`)).claims[0].call).toMatchObject(shown);
  expect((await api.post('/call/read', { id: 'root', include_trace_conversation: true })).call).toMatchObject(shown);
  const { rows } = await api.post('/calls/grid', { filter: { trace_roots_only: true }, paths: ['output'], limit: 9 });
  expect(rows).toMatchObject([{ previews: { output: 'It shipped.' } }]);
  const { call } = await api.post('/call/read', { id: 'root' });
  expect([call.inputs, call.output, call.attributes]).toEqual([{}, null, {}]);
});

test('an annotator gets only the display fields of it, and no other call', async () => {
  const { queue, signUp } = await seedRun({ display_fields: ['output'], blind: true });
  const annotator = await signUp('Annotator', 'annotator');
  const [{ call }] = (await annotator.post(`${queue.path}/claims`)).claims;
  expect([call.inputs, call.output, call.attributes]).toEqual([{}, OUTPUT, {}]);
  const asked = { include_trace_conversation: true };
  expect(await annotator.post('/calls/stream_query', { ...asked, filter: { trace_ids: ['run'] } })).toEqual([call]);
  expect(await annotator.post('/call/read', { ...asked, id: 'last' })).toEqual({ call: null });
});

test('a root with anything of its own, or with no conversation beneath it, stays as it is', async () => {
  const { api } = await testServer();
  await api.logCalls([
    { id: 'own', trace_id: 'a', output: false },
    { trace_id: 'a', parent_id: 'own', inputs: INPUTS, output: OUTPUT },
    { id: 'tools', trace_id: 'b' },
    { trace_id: 'b', parent_id: 'tools', inputs: { order: 7 }, output: 'shipped' },
  ]);
  expect(await api.post('/calls/stream_query', { include_trace_conversation: true })).toEqual(
    await api.post('/calls/stream_query'),
  );
});
