import { expect, test } from 'vitest';
import { testServer } from '../../src/server/testing/test-server.ts';
import { readRecording, replay } from './support/recordings.ts';
import { REPLY } from './support/stand-in-model.ts';

async function replayCase(name: string, reversed = false) {
  const { api } = await testServer();
  await replay(api, reversed ? readRecording(name).reverse() : readRecording(name));
  return { api, calls: await api.post('/calls/stream_query') };
}

test.each([
  ['otel-openai-logs', false],
  ['otel-openai-logs', true],
  ['otel-openai-details', false],
  ['otel-openai-details', true],
])('the messages of %s join their span (spans first: %s)', async (name, reversed) => {
  const { calls } = await replayCase(name, reversed);
  expect(calls).toMatchObject([
    {
      inputs: { messages: ['system', 'user', 'assistant', 'user'].map((role) => ({ role })) },
      output: { messages: [{ role: 'assistant', content: REPLY }] },
    },
  ]);
});

test("Anthropic's own span stands beneath Weave's call", async () => {
  const [root, ...others] = (await replayCase('weave-anthropic')).calls;
  expect(root.parent_id).toBeNull();
  expect(others).toMatchObject([{ op_name: 'anthropic.messages.create', parent_id: root.id, trace_id: root.trace_id }]);
});

test("a Pydantic AI run's root holds its conversation", async () => {
  expect((await replayCase('pydantic-ai')).calls[0]).toMatchObject({
    parent_id: null,
    inputs: { messages: ['system', 'user', 'assistant', 'tool'].map((role) => ({ role })) },
    output: { messages: [{ role: 'assistant', content: REPLY }] },
  });
});

test("the AI SDK's session is the thread of all its calls", async () => {
  expect((await replayCase('ai-sdk')).calls.map((call) => call.thread_id)).toEqual(Array(4).fill('ticket-1'));
});
