import { expect, test } from 'vitest';
import { chatMessage } from '../testing/call-with.ts';
import { previewField, previewValue } from './preview.ts';

test.each([
  [{ model: 'm', messages: [chatMessage('system', 'Be kind'), chatMessage('user', 'Hello\nthere')] }, 'Hello there'],
  [{ contents: [{ role: 'user', parts: [{ text: 'Hello' }] }] }, 'Hello'],
  [{ generations: [[{ text: 'Hello', generation_info: null }]] }, 'Hello'],
  [
    { role: 'assistant', tool_calls: [{ function: { name: 'find', arguments: '{"id": 203948571029384757}' } }] },
    'find(203948571029384757)',
  ],
  ['{"greeting": "\\u4f60\\u597d", "to": "me"}', 'greeting: 你好 · to: me'],
  [JSON.stringify('{"greeting": "\\u4f60"}'), '你'],
  ['"\\u4f60"', '你'],
  ['"To be"', '"To be"'],
  [{ photo: 'data:image/png;base64,AAAA' }, '[image]'],
  ['weave:///a/b/object/qa:DIGEST/attr/rows/id/ROW', 'qa › rows › a row'],
])('%j is previewed by its words', (value, line) => expect(previewValue(value)).toBe(line));

test('an output that repeats the question is previewed by its answer', () => {
  const state = {
    messages: [
      chatMessage('user', 'Why?'),
      chatMessage('assistant', 'Let me see.'),
      chatMessage('assistant', 'Because.'),
    ],
  };
  expect([previewField('inputs', state), previewField('output', state)]).toEqual(['Why?', 'Because.']);
});

test("the AI SDK's step that only calls a tool is previewed by that call", () => {
  const toolCalls = [{ toolCallId: 'c', toolName: 'find', input: '{"order": 7}' }];
  expect(previewField('output', { 'ai.response': { finishReason: 'tool-calls', toolCalls } })).toBe('find(7)');
});
