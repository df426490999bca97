import { expect, test } from 'vitest';
import { callWith, chatMessage } from '../testing/call-with.ts';
import { callMessages } from './call-messages.ts';

const turns = (call, fields = []) =>
  callMessages(callWith(call), fields).map(({ role, parts }) => [
    role,
    ...parts.map((part) => part.text ?? part.value ?? part),
  ]);

test('plain fields become a user’s and an assistant’s message, without the settings', () => {
  const inputs = { instruction: 'Shorten it.', model: 'small', input: 'A long text', system: 'Be brief.' };
  expect(
    turns({ inputs, output: { label: 'short' }, attributes: { note: 'A remark' } }, ['inputs', 'output', 'attributes']),
  ).toEqual([
    ['system', 'Be brief.'],
    ['user', 'Shorten it.', 'A long text'],
    ['assistant', { label: 'short' }],
  ]);
});

test('an agent’s output adds only its new turns, and its result joins the call in the inputs', () => {
  const asked = [
    chatMessage('user', 'Where?'),
    { role: 'assistant', tool_calls: [{ id: 'c', function: { name: 'find', arguments: '{}' } }] },
  ];
  const output = {
    messages: [...asked, { role: 'tool', tool_call_id: 'c', content: 'Here' }, chatMessage('assistant', 'Here.')],
    steps: 2,
  };
  expect(turns({ inputs: { messages: asked, tools: [{ name: 'find' }] }, output })).toEqual([
    ['user', 'Where?'],
    ['assistant', expect.objectContaining({ kind: 'tool', id: 'c', name: 'find', input: '{}', result: 'Here' })],
    ['assistant', 'Here.'],
  ]);
});

test('a comparison gives the prompt that its candidates answer', () => {
  expect(turns({ inputs: { word: 'cat' }, output: { response1: 'Le chat', response2: 'La chatte' } })).toEqual([
    ['user', 'cat'],
  ]);
});
