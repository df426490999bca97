import { expect, test } from 'vitest';
import { parseConversation, parseMedia } from './conversation.ts';

const [ASKED, ANSWERED, INPUT] = ['Where is order 7?', 'On its way.', { order: 7 }];
const text = (text) => ({ kind: 'text', text });
const lc = (name, kwargs) => ({ lc: 1, type: 'constructor', id: ['langchain', 'schema', 'messages', name], kwargs });
const chatCall = { id: 'c', type: 'function', function: { name: 'find', arguments: INPUT } };
const useBlock = { type: 'tool_use', id: 'c', name: 'find', input: INPUT };
const gemini = (call, response) => [
  { role: 'user', parts: [{ text: ASKED, inline_data: null }] },
  { role: 'model', parts: [{ [call]: { name: 'find', args: INPUT }, text: null }] },
  { role: 'user', parts: [{ [response]: { name: 'find', response: 'shipped' } }] },
  { role: 'model', parts: [{ text: ANSWERED, thoughtSignature: 'abc' }] },
];

test.each(
  Object.entries({
    'OpenAI chat': [
      { role: 'user', content: [{ type: 'text', text: ASKED }] },
      { role: 'assistant', content: null, tool_calls: [chatCall], refusal: null },
      { role: 'tool', tool_call_id: 'c', content: 'shipped' },
      { role: 'assistant', content: ANSWERED, annotations: [] },
    ],
    'OpenAI responses': [
      { role: 'user', content: [{ type: 'input_text', text: ASKED }] },
      { type: 'function_call', id: 'fc', call_id: 'c', name: 'find', arguments: INPUT, status: 'completed' },
      { type: 'function_call_output', call_id: 'c', output: 'shipped' },
      { type: 'message', role: 'assistant', status: 'completed', content: [{ type: 'output_text', text: ANSWERED }] },
    ],
    Anthropic: [
      { role: 'user', content: [{ type: 'text', text: ASKED, cache_control: { type: 'ephemeral' } }] },
      { role: 'assistant', content: [useBlock] },
      { role: 'user', content: [{ type: 'tool_result', tool_use_id: 'c', content: 'shipped' }] },
      { role: 'assistant', content: [{ type: 'text', text: ANSWERED }], stop_reason: 'end_turn', usage: { n: 1 } },
    ],
    'Gemini over REST': gemini('functionCall', 'functionResponse'),
    'Gemini from Python': gemini('function_call', 'function_response'),
    'plain LangChain': [
      ['human', ASKED],
      { type: 'ai', content: [useBlock], tool_calls: [{ id: 'c', name: 'find', args: INPUT, type: 'tool_call' }] },
      { type: 'tool', tool_call_id: 'c', content: 'shipped', status: 'success', additional_kwargs: {} },
      { type: 'ai', data: { content: ANSWERED, example: false, response_metadata: { finish_reason: 'stop' } } },
    ],
    'serialised LangChain': [
      [
        lc('HumanMessage', { content: ASKED }),
        lc('AIMessage', { content: '', additional_kwargs: { tool_calls: [chatCall] } }),
        lc('ToolMessage', { content: 'shipped', tool_call_id: 'c' }),
        lc('AIMessageChunk', { content: ANSWERED, usage_metadata: { total_tokens: 3 } }),
      ],
    ],
    ShareGPT: [
      { from: 'human', value: ASKED },
      { from: 'function_call', value: JSON.stringify({ name: 'find', arguments: INPUT }) },
      { from: 'observation', value: 'shipped' },
      { from: 'gpt', value: ANSWERED },
    ],
    'OpenTelemetry GenAI': [
      { role: 'user', parts: [{ type: 'text', content: ASKED }] },
      { role: 'assistant', parts: [{ type: 'tool_call', id: 'c', name: 'find', arguments: INPUT }] },
      { role: 'tool', parts: [{ type: 'tool_call_response', id: 'c', response: 'shipped' }] },
      { role: 'assistant', parts: [{ type: 'text', content: ANSWERED }], finish_reason: 'stop' },
    ],
  }),
)('%s gives the same conversation', (_, messages) => {
  expect(parseConversation(messages)).toMatchObject([
    { role: 'user', parts: [text(ASKED)] },
    { role: 'assistant', parts: [{ kind: 'tool', name: 'find', input: INPUT, result: 'shipped' }] },
    { role: 'assistant', parts: [text(ANSWERED)] },
  ]);
});

const thinking = [
  { type: 'thinking', thinking: 'Hm', signature: 's' },
  { type: 'text', text: 'Hi' },
];

test.each(
  Object.entries({
    'OpenAI chat': {
      id: 'r',
      usage: { n: 1 },
      choices: [{ message: { role: 'assistant', reasoning_content: 'Hm', content: 'Hi' } }],
    },
    'OpenAI responses': {
      object: 'response',
      temperature: 1,
      output: [
        { type: 'reasoning', summary: [{ type: 'summary_text', text: 'Hm' }] },
        { type: 'message', role: 'assistant', content: [{ type: 'output_text', text: 'Hi' }] },
      ],
    },
    Anthropic: { type: 'message', role: 'assistant', content: thinking },
    Gemini: {
      candidates: [
        { content: { role: 'model', parts: [{ text: 'Hm', thought: true }, { text: 'Hi' }] }, finishReason: 'STOP' },
      ],
      usageMetadata: { totalTokenCount: 2 },
    },
    LangChain: {
      generations: [[{ text: 'Hi', message: lc('AIMessage', { content: thinking }) }]],
      llm_output: { n: 1 },
    },
  }),
)('a response of %s gives its reasoning and its answer', (_, response) => {
  expect(parseConversation(response).flatMap(({ parts }) => parts)).toEqual([
    { kind: 'reasoning', text: 'Hm' },
    text('Hi'),
  ]);
});

test('an answer that was cut short says so', () => {
  const [{ parts }] = parseConversation({ choices: [{ text: 'Once upon', index: 0, finish_reason: 'length' }] });
  expect(parts).toEqual([text('Once upon'), { kind: 'data', value: { finish_reason: 'length' } }]);
});

test('a failed tool is marked', () => {
  const result = { type: 'tool_result', tool_use_id: 'c', content: 'No', is_error: true };
  const messages = [
    { role: 'assistant', content: [useBlock] },
    { role: 'user', content: [result] },
  ];
  expect(parseConversation(messages)).toMatchObject([{ parts: [{ name: 'find', failed: true }] }]);
});

test('an item of an unknown type is kept among the messages', () => {
  const item = { type: 'novelty', size: 3 };
  expect(parseConversation([{ role: 'user', content: 'Hi' }, item])[1].parts).toEqual([
    { kind: 'data', value: item, isContent: true },
  ]);
});

const PNG = 'data:image/png;base64,AA+/';

test.each([
  [PNG],
  [{ type: 'image_url', image_url: { url: PNG } }],
  [{ type: 'input_image', image_url: PNG }],
  [{ b64_json: 'AA+/' }],
  [{ type: 'image', source: { type: 'base64', media_type: 'image/png', data: 'AA+/' } }],
  [{ inline_data: { mime_type: 'image/png', data: 'AA-_' } }],
  [{ type: 'image', base64: 'AA+/', mime_type: 'image/png' }],
  [{ type: 'blob', modality: 'image', mime_type: 'image/png', content: 'AA+/' }],
])('%j is an image', (block) => {
  expect(parseMedia(block)).toEqual({ kind: 'media', type: 'image', source: { url: PNG } });
});

test.each([
  [[{ from: 'Leeds', value: 'York' }]],
  [{ parts: [{ name: 'bolt' }] }],
  [[['user', 'assistant']]],
  [{ type: 'phone_call', minutes: 3 }],
  [{ type: 'phone_call', id: '7', minutes: 3 }],
  [{ output: [{ role: 'user', content: 'Hi' }], score: 1 }],
])('%j is ordinary data', (value) => expect(parseConversation(value)).toBeUndefined());

test('a file that Weave saved in place of an image’s URL is media', () => {
  const url = { _type: 'CustomWeaveType', files: { content: 'bytes', 'metadata.json': 'about' } };
  expect(parseMedia({ type: 'image_url', image_url: { url } }).source).toEqual({
    digest: 'bytes',
    description: 'about',
  });
});
