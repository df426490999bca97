import { expect, test } from 'vitest';
import type { Call } from '../calls/call.ts';
import { parseJson } from '../json/json-text.ts';
import { chatExample, preferenceExample } from './examples.ts';

const callOf = (inputs: object, output: unknown = null) => ({ inputs, output, attributes: {} }) as Call;
const said = (role: string, content: unknown, more = {}) => ({ role, content, ...more });
const [system, user, fixed] = [said('system', 'Be brief.'), said('user', 'Why?'), said('assistant', 'Fixed.')];
const old = said('assistant', 'Old.');
const image = (url: string) => said('user', [{ type: 'image_url', image_url: { url } }]);

test.each([
  ['plain fields', callOf({ question: 'Why?', temperature: 1 }, 'Old.'), 'output', [user]],
  ['a failed call', callOf({ messages: [system, user] }), 'output', [system, user]],
  ['a key of the output', callOf({ question: 'Why?' }, { answer: 'Old.', cost: 1 }), 'output.answer', [user]],
  [
    'a response',
    callOf({ messages: [user] }, { choices: [{ message: old, finish_reason: 'length' }] }),
    'output',
    [user],
  ],
  ['rival choices', callOf({ messages: [user] }, { choices: [{ message: old }, { message: old }] }), 'output', [user]],
  ['an output that repeats the prompt', callOf({ messages: [user] }, [user, old]), 'output', [user]],
  ['an output that is the whole conversation', callOf({ task_id: 7 }, [system, user, old]), 'output', [system, user]],
  ['a transcript', callOf({ messages: [user, old, said('user', 'Thanks')] }), 'inputs.messages', [user]],
  [
    'earlier turns, without their metadata',
    callOf({ messages: [user, { ...old, latency: 3 }, { ...user, channel: 'mail' }] }, 'Old.'),
    'output',
    [user, { ...old, weight: 0 }, user],
  ],
  [
    'an image',
    callOf({ messages: [image('data:image/png;base64,AAAA')] }, 'Old.'),
    'output',
    [image('data:image/png;base64,AAAA')],
  ],
])('a chat example from %s ends in the correction', (_, call, field, before) => {
  expect(chatExample(call, [], field, 'Fixed.')).toEqual({ messages: [...before, fixed] });
});

test("Anthropic's tool use becomes OpenAI's, with every digit", () => {
  const input = parseJson('{"order":203948571029384757}');
  const parameters = { type: 'object', properties: {} };
  const messages = [
    user,
    said('assistant', [
      { type: 'thinking', thinking: 'Hm' },
      { type: 'tool_use', id: 'a', name: 'find', input },
    ]),
    said('user', [{ type: 'tool_result', tool_use_id: 'a', content: [{ type: 'text', text: 'Sent' }] }]),
  ];
  const tools = [
    { name: 'find', input_schema: parameters },
    { type: 'web_search_20250305', name: 'web_search' },
  ];
  const reply = said('assistant', [
    { type: 'text', text: 'Old.' },
    { type: 'tool_use', id: 'b', name: 'find', input: {} },
  ]);
  const calling = (id: string, given: string) => [
    { id, type: 'function', function: { name: 'find', arguments: given } },
  ];
  const call = callOf({ system: 'Be brief.', messages, tools }, reply);
  expect(chatExample(call, [], 'output', 'Fixed.')).toEqual({
    messages: [
      system,
      user,
      said('assistant', null, { tool_calls: calling('a', '{"order":203948571029384757}'), weight: 0 }),
      said('tool', 'Sent', { tool_call_id: 'a' }),
      { ...fixed, tool_calls: calling('b', '{}') },
    ],
    tools: [{ type: 'function', function: { name: 'find', parameters } }],
  });
});

const sound = said('user', [{ type: 'input_audio', input_audio: { data: 'AAAA', format: 'wav' } }]);

test.each([
  ['empty_reply', callOf({ question: 'Why?' }), 'output', ' '],
  ['no_prompt', callOf({}, 'Old.'), 'output', 'Fixed.'],
  ['no_reply', callOf({ question: 'Why?' }, 'Old.'), 'inputs.question', 'Fixed.'],
  ['media', callOf({ messages: [sound] }), 'output', 'Fixed.'],
  ['ref', callOf({ question: 'weave:///acme/support/object/gone:abc' }), 'output', 'Fixed.'],
  ['odd_turn', callOf({ messages: [user, said('tool', 'Sent', { tool_call_id: 'a' })] }), 'output', 'Fixed.'],
])('no chat example: %s', (reason, call, field, text) => {
  expect(chatExample(call, [], field, text)).toBe(reason);
});

const [one, two] = [said('assistant', 'The first.'), said('assistant', 'The second.')];
const candidateColumns = { response_a: one.content, response_b: two.content };

test.each([
  ['outputs', callOf({ question: 'Why?' }, candidateColumns), [user]],
  ['inputs beside a verdict', callOf({ question: 'Why?', ...candidateColumns }, 'A is better.'), [user]],
  ['choices', callOf({ messages: [system, user] }, { choices: [{ message: one }, { message: two }] }), [system, user]],
  [
    'whole conversations',
    callOf({ id: 7, chosen: [user, old, user, one], rejected: [user, old, user, two] }),
    [user, old, user],
  ],
])('a preference pair from %s', (_, call, messages) => {
  const pair = (better: object, worse: object) => ({
    input: { messages },
    preferred_output: [better],
    non_preferred_output: [worse],
  });
  expect(preferenceExample(call, [], ['A', 'B'])).toEqual(pair(one, two));
  expect(preferenceExample(call, [], ['B', 'A'])).toEqual(pair(two, one));
});

test.each([
  ['no_candidates', callOf({ question: 'Why?' }, 'Old.')],
  ['no_prompt', callOf({}, candidateColumns)],
  ['same_candidates', callOf({ question: 'Why?' }, { ...candidateColumns, response_b: one.content })],
  ['several_turns', callOf({ chosen: [user, one, user, old], rejected: [user, two, user, old] })],
  ['media', callOf({ messages: [image('data:image/png;base64,AAAA')] }, candidateColumns)],
])('no preference pair: %s', (reason, call) => {
  expect(preferenceExample(call, [], ['A', 'B'])).toBe(reason);
});
