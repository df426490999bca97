import { expect, test } from 'vitest';
import { parseConversation } from '../../../domain/messages/conversation.ts';
import { callOfSpanWith as callOf, eventWith } from '../../testing/otlp-spans.ts';

const IMAGE = 'data:image/png;base64,AAAA';
const lookUp = { id: 'c1', type: 'function', function: { name: 'find_order', arguments: { order: 7 } } };

/** Each convention below expresses this same content in its own way. */
const ASKED = [
  { role: 'system', content: 'Be brief.' },
  { role: 'user', content: 'Where is order 7?' },
  { role: 'assistant', content: null, tool_calls: [lookUp] },
  { role: 'tool', tool_call_id: 'c1', content: 'shipped' },
];
const ANSWERED = [{ role: 'assistant', content: '["It", "shipped"]' }];

const text = (content: string) => ({ type: 'text', content });
const genAi = {
  'gen_ai.system_instructions': [text('Be brief.')],
  'gen_ai.input.messages': [
    { role: 'user', parts: [text('Where is order 7?')] },
    { role: 'assistant', parts: [{ type: 'tool_call', id: 'c1', name: 'find_order', arguments: { order: 7 } }] },
    { role: 'tool', parts: [{ type: 'tool_call_response', id: 'c1', response: 'shipped' }] },
  ],
  'gen_ai.output.messages': [{ role: 'assistant', parts: [text('["It", "shipped"]')], finish_reason: 'stop' }],
};

const openInference = {
  'llm.input_messages.0.message.role': 'system',
  'llm.input_messages.0.message.content': 'Be brief.',
  'llm.input_messages.1.message.role': 'user',
  'llm.input_messages.1.message.content': 'Where is order 7?',
  'llm.input_messages.10.message.role': 'tool',
  'llm.input_messages.10.message.tool_call_id': 'c1',
  'llm.input_messages.10.message.content': 'shipped',
  'llm.input_messages.2.message.role': 'assistant',
  'llm.input_messages.2.message.tool_calls.0.tool_call.id': 'c1',
  'llm.input_messages.2.message.tool_calls.0.tool_call.function.name': 'find_order',
  'llm.input_messages.2.message.tool_calls.0.tool_call.function.arguments': '{"order": 7}',
  'llm.output_messages.0.message.role': 'assistant',
  'llm.output_messages.0.message.content': '["It", "shipped"]',
};

const messageEvents = [
  eventWith('gen_ai.system.message', { content: 'Be brief.' }),
  eventWith('gen_ai.user.message', { content: '[{"text": "Where is order 7?"}]' }),
  eventWith('gen_ai.assistant.message', { 'gen_ai.event.content': JSON.stringify({ tool_calls: [lookUp] }) }),
  eventWith('gen_ai.tool.message', { id: 'c1', content: 'shipped' }),
  eventWith('gen_ai.choice', { index: 0, finish_reason: 'stop', 'message.content': '["It", "shipped"]' }),
];

const asJsonText = Object.fromEntries(Object.entries(genAi).map(([key, value]) => [key, JSON.stringify(value)]));

test.each([
  ['GenAI attributes as JSON text', asJsonText, []],
  ['structured GenAI attributes', genAi, []],
  ['a GenAI details event', {}, [eventWith('gen_ai.client.inference.operation.details', genAi)]],
  ['GenAI message events', {}, messageEvents],
  ['OpenInference attributes', openInference, []],
])('%s become the same conversation', (_, attributes, events) => {
  const { inputs, output, attributes: left } = callOf(attributes, { events });
  expect([inputs, output, left]).toEqual([{ messages: ASKED }, { messages: ANSWERED }, {}]);
  expect(parseConversation(inputs.messages)?.at(-1)?.parts).toEqual([
    { kind: 'tool', id: 'c1', name: 'find_order', input: { order: 7 }, result: 'shipped' },
  ]);
});

test("the messages stand beside Weave's key, unless that already shows them", () => {
  const { inputs, output } = callOf({
    ...openInference,
    'input.value': JSON.stringify({ messages: ASKED }),
    'output.value': '{"generations": []}',
  });
  expect(inputs).toEqual({ 'input.value': { messages: ASKED } });
  expect(output).toEqual({ messages: ANSWERED, 'output.value': { generations: [] } });
  const clash = callOf({ ...genAi, input: '{"messages": 4}' });
  expect(clash.inputs).toEqual({ messages: ASKED, input: { messages: 4 } });
});

test('numbered prompts keep their key and read as a conversation', () => {
  const { inputs } = callOf({
    'gen_ai.prompt.0.role': 'user',
    'gen_ai.prompt.0.content': '[{"text": "Ann", "is": "name"}]',
  });
  expect(inputs).toEqual({ 'gen_ai.prompt': [{ role: 'user', content: '[{"text": "Ann", "is": "name"}]' }] });
});

test('images, unknown parts, an early ending and JSON cut short are all shown', () => {
  const thought = { type: 'reasoning', content: 'Hmm' };
  const parts = [thought, { type: 'blob', modality: 'image', mime_type: 'image/png', content: 'AAAA' }];
  const image = { type: 'image_url', image_url: { url: IMAGE } };
  const call = callOf({
    'gen_ai.input.messages': '[{"role": "user", "par',
    'gen_ai.output.messages': [{ parts, finish_reason: 'length' }],
  });
  expect(call.inputs).toEqual({ messages: [{ role: 'unknown', content: '[{"role": "user", "par' }] });
  expect(call.output).toEqual({
    messages: [{ role: 'assistant', content: [thought, image], finish_reason: 'length' }],
  });
  const shown = callOf({ 'llm.output_messages.0.message.contents.0.message_content.image.image.url': IMAGE });
  expect(shown.output).toEqual({ messages: [{ role: 'assistant', content: [image] }] });
});

test('a tool span shows its arguments and result, and a retriever its documents', () => {
  expect(callOf({ 'gen_ai.tool.call.arguments': '{"order": 7}', 'gen_ai.tool.call.result': 'shipped' })).toMatchObject({
    inputs: { 'gen_ai.tool.call.arguments': { order: 7 } },
    output: { 'gen_ai.tool.call.result': 'shipped' },
  });
  const { output } = callOf({
    'retrieval.documents.0.document.content': 'Returns take a week.',
    'retrieval.documents.0.document.metadata': '{"page": 2}',
    'retrieval.documents.1.document.score': 0.25,
  });
  expect(output).toEqual({ documents: [{ content: 'Returns take a week.', metadata: { page: 2 } }, { score: 0.25 }] });
});

test('the requested model names the usage, and a conversation id the thread', () => {
  const call = callOf({
    'gen_ai.request.model': 'gpt-4.1',
    'gen_ai.request.top_p': 0.5,
    'gen_ai.usage.input_tokens': 9,
    'gen_ai.usage.output_tokens': 0,
    'gen_ai.conversation.id': 'talk-1',
  });
  expect(call).toMatchObject({
    thread_id: 'talk-1',
    turn_id: undefined,
    attributes: { model: 'gpt-4.1', model_parameters: { model: 'gpt-4.1', top_p: 0.5 } },
    summary: { usage: { 'gpt-4.1': { input_tokens: 9, output_tokens: 0 } } },
  });
});

test.each([
  { 'gcp.vertex.agent.session_id': 'talk-1' },
  { 'ai.telemetry.metadata.sessionId': 'talk-1' },
  { 'traceloop.association.properties.user_id': 'u', 'traceloop.association.properties.chat_id': 'talk-1' },
  { 'session.id': '', metadata: '{"thread_id": "talk-1"}' },
  { 'wandb.thread_id': 'talk-1', 'ai.telemetry.metadata.threadId': 'other' },
])('%o names the thread', (attributes) => {
  expect(callOf(attributes).thread_id).toBe('talk-1');
});

test('a request to the Responses API is stored once, as a list or as one text', () => {
  for (const input of [[{ role: 'user', content: 'Where is order 7?' }], 'Where is order 7?']) {
    const request = { model: 'small', instructions: 'Be brief.', input };
    expect(callOf({ ...openInference, 'input.value': JSON.stringify(request) }).inputs).toEqual({
      'input.value': request,
    });
  }
});

test("a Pydantic AI run that ends on a tool's message has its structured result as its output", () => {
  const run = { 'pydantic_ai.all_messages': JSON.stringify(genAi['gen_ai.input.messages']) };
  const { inputs, output } = callOf({ ...run, final_result: '{"shipped": true}' });
  expect([inputs, output]).toEqual([{ messages: ASKED.slice(1) }, { final_result: { shipped: true } }]);
});

test("spans that began within one of Weave's ops join its trace, and keep their own parents", () => {
  const within = { 'weave.parent_call.id': 'op-call', 'weave.parent_call.trace_id': 'op-trace' };
  expect(callOf(within)).toMatchObject({ trace_id: 'op-trace', parent_id: 'op-call' });
  const parentSpanId = '1'.repeat(16);
  expect(callOf(within, { parentSpanId })).toMatchObject({ trace_id: 'op-trace', parent_id: parentSpanId });
});
