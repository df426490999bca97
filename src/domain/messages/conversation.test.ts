import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseConversation } from './conversation.ts';

const asks = (...ids) => ({
  role: 'assistant',
  content: null,
  tool_calls: ids.map((id) => ({ id, function: { name: 'find', arguments: '{}' } })),
});
const answers = (id, content) => ({ role: 'tool', tool_call_id: id, content });
const results = (messages) => parseConversation(messages).map(({ parts }) => parts.map((part) => part.result));

test('each tool call stands with its result, whatever their order', () => {
  expect(results([asks('a', 'b'), answers('b', 'B'), answers('a', 'A')])).toEqual([['A', 'B']]);
});

test('a reused id pairs with the call of its own turn', () => {
  const user = { role: 'user', content: 'Again' };
  expect(results([asks('a'), user, asks('a'), answers('a', 'A')])).toEqual([[undefined], [undefined], ['A']]);
});

test('a result without a call is kept', () => {
  expect(results([answers('lost', 'Found')])).toEqual([['Found']]);
});

test('the older function calls pair by name', () => {
  const call = { role: 'assistant', function_call: { name: 'find', arguments: '{}' } };
  expect(results([call, { role: 'function', name: 'find', content: 'A' }])).toEqual([['A']]);
});

test('a response gives its choices, and keeps what it has no form for', () => {
  const message = {
    role: 'assistant',
    content: [{ type: 'text', text: 'Hi' }, { type: 'x' }],
    refusal: 'No',
    audio: null,
  };
  expect(parseConversation({ choices: [{ message }] })[0].parts).toEqual([
    { kind: 'text', text: 'Hi' },
    { kind: 'data', value: { type: 'x' }, isContent: true },
    { kind: 'data', value: { refusal: 'No' } },
  ]);
});

test.each([[[]], ['text'], [{ role: 'admin' }], [{ choices: ['A', 'B'] }], [[{ role: 'user', content: 'Hi' }, 3]]])(
  '%j is no conversation',
  (value) => expect(parseConversation(value)).toBeUndefined(),
);

test('a message is read whatever its keys hold', () => {
  const any = fc.jsonValue();
  const message = fc.record({ role: fc.constantFrom('user', 'tool'), content: any, tool_calls: any, name: any });
  fc.assert(
    fc.property(fc.array(message, { minLength: 1 }), (messages) => parseConversation(messages) !== undefined),
    { seed: 1 },
  );
});
