import { describe, expect, test } from 'vitest';
import { findPaths } from '../calls/found-paths.ts';
import { getCallField } from '../calls/paths.ts';
import { previewField } from '../calls/preview.ts';
import { splitOutReasoning } from '../messages/thinking.ts';
import { textToCorrect } from '../questions/correction.ts';
import { callWith, chatMessage } from '../testing/call-with.ts';
import { chatExample, preferenceExample } from '../training/examples.ts';
import { formatHeading } from './field-names.ts';
import { getFieldMessages } from './fields.ts';
import { parsePythonLiteral } from './python-literal.ts';
import { readCall } from './read-call.ts';
import { buildSections } from './sections.ts';

const [ASKED, ANSWERED, INPUT] = ['Where is 📦 7?', 'On its way.', { order: 7 }];
const [user, reply, fixed] = [
  chatMessage('user', ASKED),
  chatMessage('assistant', ANSWERED),
  chatMessage('assistant', 'Fixed.'),
];
const text = (text) => ({ type: 'text', text });
const paths = (call, fields = []) => readCall(callWith(call), fields).fields.map(({ path }) => path);
const shownMessages = (call) => buildSections(call, []).flatMap(({ field }) => (field ? getFieldMessages(field) : []));
const textAt = (call, { origin, text }) =>
  Array.from(getCallField(call, origin.path))
    .slice(origin.offset, origin.offset + Array.from(text).length)
    .join('');

const ids = { toolCallId: 'c', toolName: 'find' };
const chatCall = { id: 'c', function: { name: 'find', arguments: INPUT } };
const toolReply = { role: 'tool', tool_call_id: 'c', content: 'shipped' };
const invocation = { ...ids, state: 'result', args: INPUT, result: 'shipped' };

describe.each(
  Object.entries({
    'LangChain with a role': [
      user,
      { role: 'assistant', content: '', additional_kwargs: { tool_calls: [chatCall] } },
      toolReply,
      reply,
    ],
    Bedrock: [
      chatMessage('user', [{ text: ASKED }, { cachePoint: { type: 'default' } }]),
      chatMessage('assistant', [{ toolUse: { toolUseId: 'c', name: 'find', input: INPUT } }]),
      chatMessage('user', [{ toolResult: { toolUseId: 'c', content: [{ text: 'shipped' }] } }]),
      chatMessage('assistant', [{ text: ANSWERED }]),
    ],
    'AI SDK models': [
      user,
      chatMessage('assistant', [{ type: 'tool-call', ...ids, input: INPUT }]),
      chatMessage('tool', [{ type: 'tool-result', ...ids, output: { type: 'text', value: 'shipped' } }]),
      reply,
    ],
    'AI SDK 4 models': [
      user,
      chatMessage('assistant', [{ type: 'tool-call', ...ids, args: INPUT }]),
      chatMessage('tool', [{ type: 'tool-result', ...ids, result: 'shipped' }]),
      reply,
    ],
    'AI SDK chats': [
      { role: 'user', parts: [text(ASKED)] },
      {
        role: 'assistant',
        parts: [
          { type: 'step-start' },
          { type: 'tool-find', toolCallId: 'c', input: INPUT, output: 'shipped' },
          { ...text(ANSWERED), state: 'done' },
        ],
      },
    ],
    'AI SDK 4 chats': [
      { ...user, parts: [text(ASKED)], createdAt: '2026-01-01' },
      {
        ...reply,
        toolInvocations: [invocation],
        parts: [{ type: 'tool-invocation', toolInvocation: invocation }, text(ANSWERED)],
      },
    ],
    'AI SDK 3 chats': [user, { role: 'assistant', content: '', toolInvocations: [invocation] }, reply],
    'pydantic-ai': [
      { kind: 'request', parts: [{ part_kind: 'user-prompt', content: ASKED }] },
      { kind: 'response', parts: [{ part_kind: 'tool-call', tool_name: 'find', tool_call_id: 'c', args: INPUT }] },
      {
        kind: 'request',
        parts: [{ part_kind: 'tool-return', tool_name: 'find', tool_call_id: 'c', content: 'shipped' }],
      },
      { kind: 'response', parts: [{ part_kind: 'text', content: ANSWERED }] },
    ],
    ATIF: [
      { step_id: 1, source: 'user', message: ASKED },
      {
        step_id: 2,
        source: 'agent',
        message: '',
        tool_calls: [{ tool_call_id: 'c', function_name: 'find', arguments: INPUT }],
        observation: { results: [{ source_call_id: 'c', content: 'shipped' }] },
      },
      { step_id: 3, source: 'agent', message: ANSWERED },
    ],
    Inspect: [
      { ...user, source: 'input' },
      { role: 'assistant', content: '', tool_calls: [{ id: 'c', function: 'find', arguments: INPUT }] },
      { ...toolReply, function: 'find' },
      { ...reply, source: 'generate' },
    ],
    LlamaIndex: [
      { role: 'user', blocks: [{ block_type: 'text', text: ASKED }], additional_kwargs: {} },
      { role: 'assistant', blocks: [], additional_kwargs: { tool_calls: [chatCall] } },
      toolReply,
      { role: 'assistant', blocks: [{ block_type: 'text', text: ANSWERED }] },
    ],
    Haystack: [
      chatMessage('user', [{ text: ASKED }]),
      chatMessage('assistant', [{ tool_call: { id: 'c', tool_name: 'find', arguments: INPUT } }]),
      chatMessage('tool', [{ tool_call_result: { origin: { id: 'c' }, result: 'shipped', error: false } }]),
      chatMessage('assistant', [{ text: ANSWERED }]),
    ],
    AutoGen: [
      { type: 'TextMessage', source: 'user', content: ASKED },
      { type: 'ToolCallRequestEvent', source: 'clerk', content: [{ id: 'c', name: 'find', arguments: INPUT }] },
      { type: 'ToolCallExecutionEvent', source: 'clerk', content: [{ call_id: 'c', content: 'shipped' }] },
      { type: 'TextMessage', source: 'clerk', content: ANSWERED },
    ],
  }),
)('%s', (_, messages) => {
  const call = callWith({ inputs: { messages } });

  test('is one conversation to the viewer, the grid, a correction and the export', () => {
    expect(shownMessages(call).flatMap(({ role, parts }) => parts.map((part) => ({ role, ...part })))).toMatchObject([
      { role: 'user', text: ASKED },
      { role: 'assistant', name: 'find', input: INPUT, result: 'shipped' },
      { role: 'assistant', text: ANSWERED },
    ]);
    expect(previewField('inputs', call.inputs)).toBe(ASKED);
    expect(textToCorrect(call, 'inputs.messages')).toBe(ANSWERED);
    expect(chatExample(call, [], 'inputs.messages', 'Fixed.').messages).toMatchObject([
      user,
      { tool_calls: [{ function: { name: 'find' } }] },
      toolReply,
      fixed,
    ]);
  });

  test('says where each message, text and tool call was logged', () => {
    for (const { path, parts } of shownMessages(call)) {
      expect(messages).toContain(getCallField(call, path));
      for (const part of parts) {
        if (part.kind === 'text') expect(textAt(call, part)).toBe(part.text);
        else {
          expect(Object.values(getCallField(call, part.path))).toContain('c');
          expect(getCallField(call, part.resultPath)).toBe('shipped');
        }
      }
    }
  });
});

describe.each([
  [
    [
      { role: 'USER', message: ASKED },
      { role: 'CHATBOT', message: ANSWERED },
    ],
  ],
  [
    [
      { sender: 'human', text: ASKED },
      { sender: 'assistant', text: ANSWERED },
    ],
  ],
  [[{ user: ASKED, assistant: ANSWERED }]],
  [`\n\nHuman: ${ASKED}\n\nAssistant: ${ANSWERED}`],
  [`### Human: ${ASKED}### Assistant: ${ANSWERED}`],
  [`USER: ${ASKED}\nASSISTANT: ${ANSWERED}`],
  [`<|im_start|>user\n${ASKED}<|im_end|>\n<|im_start|>assistant\n${ANSWERED}<|im_end|>\n`],
  [
    `<|begin_of_text|><|start_header_id|>user<|end_header_id|>\n\n${ASKED}<|eot_id|><|start_header_id|>assistant<|end_header_id|>\n\n${ANSWERED}<|eot_id|>`,
  ],
  [`<bos><start_of_turn>user\n${ASKED}<end_of_turn>\n<start_of_turn>model\n${ANSWERED}<end_of_turn>`],
  [`<|user|>\n${ASKED}</s>\n<|assistant|>\n${ANSWERED}</s>`],
  [`<s>[INST] ${ASKED} [/INST] ${ANSWERED} </s>`],
  [JSON.stringify([user, reply])],
  [JSON.stringify({ messages: [user, reply] })],
  [`[{'role': 'user', 'content': '${ASKED}'}\n {'role': 'assistant', 'content': '${ANSWERED}'}]`],
  [`[HumanMessage(content='${ASKED}', additional_kwargs={}), AIMessage(content='${ANSWERED}')]`],
])('%j', (log) => {
  test('is two turns, each traced to its place', () => {
    const call = callWith({ inputs: { log } });
    const turns = shownMessages(call).map(({ role, parts }) => [
      role,
      ...parts.flatMap((part) => [part.text, textAt(call, part)]),
    ]);
    expect(turns).toEqual([
      ['user', ASKED, ASKED],
      ['assistant', ANSWERED, ANSWERED],
    ]);
  });
});

test('a reply that writes a dialogue, and a text that only mentions speakers, stay text', () => {
  const dialogue = 'User: Hi\nAssistant: Hello';
  const call = callWith({ inputs: { prompt: `Go on with this.\n${dialogue}`, note: 'User: Hi' }, output: dialogue });
  expect(shownMessages(call)).toEqual([]);
  expect(textToCorrect(call, 'output')).toBe(dialogue);
});

test('reasoning between tags and the answer after it keep their offsets', () => {
  const call = callWith({ output: chatMessage('assistant', '<think>\n🤔 Hm\n</think>\n\nYes.') });
  expect(splitOutReasoning(shownMessages(call)[0].parts).map((part) => textAt(call, part))).toEqual(['🤔 Hm', 'Yes.']);
});

test('two transcripts show their shared turns once, and export as a pair', () => {
  const [chosen, rejected] = [ANSWERED, 'No idea.'].map((words) => `\n\nHuman: ${ASKED}\n\nAssistant: ${words}`);
  const call = callWith({ inputs: { prompt: ASKED }, output: { chosen, rejected } });
  const ending = (text) => ({ sections: [{ field: { form: { messages: [{ parts: [{ text }] }] } } }] });
  expect(buildSections(call, [])).toMatchObject([
    { shared: [{ role: 'user' }], candidateColumns: [ending(ANSWERED), ending('No idea.')] },
  ]);
  expect(preferenceExample(call, [], ['A', 'B'])).toMatchObject({
    input: { messages: [user] },
    preferred_output: [reply],
  });
});

test('a tool’s definition among the messages is an offer, not a turn', () => {
  const offer = { type: 'function', function: { name: 'find', parameters: { type: 'object' } } };
  const call = callWith({ inputs: { messages: [user, chatMessage('tool', offer)] }, output: reply });
  expect(chatExample(call, [], 'output', 'Fixed.')).toEqual({ messages: [user, fixed], tools: [offer] });
});

test.each([
  [`['a\\nb', "it's", '\\xe9\\\\n']`, ['a\nb', "it's", 'é\\n']],
  ["{'a': (1, True,), 2: None}", { a: [1, true], 2: null }],
  ["['a' 'b'\n 'c']", ['a', 'b', 'c']],
  ["[{'a': 1}\n {'a': 2}]", [{ a: 1 }, { a: 2 }]],
  ["['a'] and more", undefined],
  ["['a', b]", undefined],
  ["['a", undefined],
])('the Python literal %j is %j', (literal, value) => expect(parsePythonLiteral(literal)).toEqual(value));

test('a Python list of contexts is documents, but a reply in Python stays as written', () => {
  const call = callWith({ inputs: { retrieved_contexts: "['Tents fold.', 'Chairs too.']" }, output: "{'ok': True}" });
  expect(readCall(call, []).fields.map(({ form }) => form)).toMatchObject([
    { documents: [{ text: 'Tents fold.' }, { text: 'Chairs too.' }] },
    { kind: 'content', value: "{'ok': True}" },
  ]);
});

test('a question and a reply that are also in the messages show once, and an expected answer stays', () => {
  const logged = {
    inputs: { input: ASKED, target: ANSWERED, messages: [user, reply] },
    output: { choices: [{ message: reply }] },
  };
  expect(paths(logged)).toEqual(['inputs.target', 'inputs.messages', 'output']);
  expect(shownMessages(callWith(logged)).map(({ role }) => role)).toEqual(['user', 'assistant']);
  expect(chatExample(callWith(logged), [], 'output', 'Fixed.')).toEqual({ messages: [user, fixed] });
});

test('an agent’s steps are left out beside the history that holds them', () => {
  const thoughts = ['Look.', 'Edit.', 'Test.'];
  const trajectory = thoughts.map((thought) => ({ thought, response: thought, action: 'ls', observation: 'a.py' }));
  const history = [
    user,
    ...thoughts.flatMap((thought) => [
      { role: 'assistant', content: thought, thought, tool_calls: [chatCall] },
      toolReply,
    ]),
  ];
  expect(paths({ inputs: { trajectory, history } }, ['inputs'])).toEqual(['inputs.history']);
  expect(shownMessages(callWith({ inputs: { history } }))[1].parts.map(({ kind }) => kind)).toEqual(['text', 'tool']);
});

test('turns that differ in their tool calls, or stand under their authors’ names, are all shown', () => {
  const calling = (order) => [{ role: 'assistant', tool_calls: [{ name: 'find', arguments: { order } }] }];
  expect(paths({ output: { messages: calling(1), steps: calling(2) } }, ['output'])).toHaveLength(2);
  expect(paths({ output: { small: [reply], large: [reply] } }, ['output'])).toHaveLength(2);
  expect(shownMessages(callWith({ inputs: { user: 'ana', model: 'small' } }))).toEqual([]);
});

test('what is really said twice shows twice', () => {
  expect(paths({ inputs: { chat_history: [user, reply], input: ASKED }, output: 'Soon.' })).toHaveLength(3);
  const again = callWith({ inputs: { chat_history: [user, reply], input: 'Pardon me?' }, output: reply });
  expect(shownMessages(again)).toHaveLength(3);
  expect(shownMessages(callWith({ inputs: { messages: [user, reply, user] }, output: reply }))).toHaveLength(4);
});

test.each([
  [{ messages: [reply] }],
  [{ messages: [user, reply], final_result: ANSWERED }],
  [{ 'output.value': ANSWERED }],
  [{ 'output.value': { choices: [{ message: reply }], usage: { total_tokens: 3 } } }],
  [{ messages: [reply], 'output.value': { choices: [{ message: reply }] } }],
  [{ messages: [reply], 'output.value': ANSWERED }],
  [{ 'ai.response': { text: ANSWERED, finishReason: 'stop', id: 'r', timestamp: '2026-01-01' } }],
  [{ 'gen_ai.completion': [{ ...reply, finish_reason: 'stop' }] }],
  [{ 'traceloop.entity.output': { outputs: { messages: [user, reply] }, kwargs: { tags: [] } } }],
  [{ output: { message: chatMessage('assistant', [{ text: ANSWERED }]) }, stopReason: 'end_turn' }],
  [{ response: ANSWERED, model: 'small', usage: { total_tokens: 3 } }],
  [{ messages: [user], output: ANSWERED }],
])('the reply in %j is its words', (output) => {
  const call = callWith({ inputs: { messages: [user] }, output });
  expect(textToCorrect(call, 'output')).toBe(ANSWERED);
  expect(chatExample(call, [], 'output', 'Fixed.')).toEqual({ messages: [user, fixed] });
  expect(chatExample(call, [], 'output', JSON.stringify(output, null, 2))).toEqual({ messages: [user, reply] });
  expect(previewField('output', output)).toContain(ANSWERED);
});

test.each([[{ answer: 'B', confidence: 0.5 }], [{ label: 'spam' }]])(
  'the structured answer %j stays whole',
  (answer) => {
    for (const output of [
      answer,
      { 'output.value': answer },
      { 'ai.response': { object: answer, finishReason: 'stop' } },
    ])
      expect(JSON.parse(textToCorrect(callWith({ output }), 'output'))).toEqual(answer);
  },
);

test('a client’s own object and unset arguments are not shown, previewed, offered or exported', () => {
  const omit = '<anthropic.Omit object at 0x7f3a>';
  const self = { client: { base_url: 'http://localhost', note: 'A client with some words' } };
  const inputs = { self, system: omit, tools: 'NOT_GIVEN', extra: { top_k: omit }, question: ASKED };
  const call = callWith({ inputs, output: ANSWERED });
  expect(paths(call)).toEqual(['inputs.question', 'output']);
  expect(previewField('inputs', inputs)).not.toMatch(/Omit|GIVEN|client/);
  expect(findPaths([call]).map(({ path }) => path)).not.toContain('inputs.system');
  for (const fields of [[], ['inputs.self', 'inputs.system', 'inputs.question']])
    expect(chatExample(call, fields, 'output', 'Fixed.')).toEqual({ messages: [user, fixed] });
});

test('words that only look like a client’s stay', () => {
  const call = { inputs: { self: 'I am calm.', label: 'NOT_GIVEN' }, output: '<Reply object at 0x7f3a>' };
  expect(paths(call).sort()).toEqual(['inputs.label', 'inputs.self', 'output']);
});

test.each([
  ['inputs.instruction', 'Instruction'],
  ['inputs.retrievedContexts', 'Retrieved contexts'],
  ['inputs.example.user_id', 'Example › User ID'],
  ['inputs.input\\.value', 'Inputs'],
  ['output.answer', 'Output › Answer'],
  ['output.choices.0', 'Output › Choices 1'],
  ['inputs.问题', '问题'],
])('%s is headed %s', (path, heading) => expect(formatHeading(path)).toBe(heading));
