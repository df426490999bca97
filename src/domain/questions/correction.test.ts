import { expect, test } from 'vitest';
import type { Call } from '../calls/call.ts';
import { parseJson } from '../json/json-text.ts';
import { findAnswerFault } from './answer-fault.ts';
import { correctedField, textToCorrect, findUnshownCorrectedField } from './correction.ts';

test.each([
  [{ type: 'string', 'x-corrects': true }, 'output'],
  [{ type: 'string', 'x-corrects': 'input.draft' }, 'inputs.draft'],
  [{ type: 'string' }, undefined],
  [{ type: 'string', enum: ['a'], 'x-corrects': 'output' }, undefined],
  [{ type: 'boolean', 'x-corrects': 'output' }, undefined],
])('%j corrects %s', (schema, field) => {
  expect(correctedField(schema)).toBe(field);
});

test.each([
  ['output.answer', [], undefined],
  ['inputs.draft', ['input.draft'], undefined],
  ['output', ['inputs'], 'output'],
  ['output', ['output.answer'], 'output'],
  ['inputs.draft_2', ['inputs.draft'], 'inputs.draft_2'],
])('a correction of %s, beside the fields %j, lacks %s', (field, shown, lacking) => {
  expect(findUnshownCorrectedField({ type: 'string', 'x-corrects': field }, shown)).toBe(lacking);
});

test('a correction is checked as any text is', () => {
  const schema = { type: 'string', maxLength: 2, 'x-corrects': 'output' };
  expect(['', 'abc'].map((text) => findAnswerFault(schema, text))).toEqual([
    undefined,
    expect.stringContaining('long'),
  ]);
});

const said = (role: string, content: unknown, more = {}) => ({ role, content, ...more });
const parts = ['One', 'Two'].map((text) => ({ type: 'text', text }));
const lookUp = { tool_calls: [{ id: '1', function: { name: 'look_up', arguments: '{}' } }] };

test.each([
  ['a text', 'One\r\nTwo ', 'One\nTwo '],
  ['a response', { choices: [{ message: said('assistant', 'Hello', lookUp) }] }, 'Hello'],
  ['a conversation', [said('assistant', 'Hi'), said('assistant', parts), said('user', 'Thanks')], 'One\n\nTwo'],
  ['a conversation in a string', JSON.stringify([said('assistant', 'Hi')]), 'Hi'],
  ['a prompt', [said('system', 'Be brief'), said('user', 'Why?')], 'Why?'],
  ['other data', parseJson('{"id":203948571029384757}'), '{\n  "id": 203948571029384757\n}'],
  ['zero', 0, '0'],
  ['a tool call alone', [said('assistant', 'Earlier'), said('assistant', null, lookUp)], undefined],
  ['a ref', 'weave:///acme/support/object/reply:abc', undefined],
  ['nothing', null, undefined],
])('the text to correct in %s', (_, output, text) => {
  expect(textToCorrect({ output } as Call, 'output')).toBe(text);
});
