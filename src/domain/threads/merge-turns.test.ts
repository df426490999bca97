import { expect, test } from 'vitest';
import { buildSections } from '../reading/sections.ts';
import { callWith } from '../testing/call-with.ts';
import { mergeTurns } from './merge-turns.ts';

const say = (role: string) => (content: string) => ({ role, content });
const [system, user, assistant] = ['system', 'user', 'assistant'].map(say);
const plain = (question: string, output: string, more = {}) => ({ inputs: { question, ...more }, output });
const chat = (messages: object[], reply: string) => ({ inputs: { model: 'm', messages }, output: assistant(reply) });

/** The last turn is the item. */
function above(...turns: object[]) {
  const sections = turns.map((turn) => buildSections(callWith(turn), []));
  return mergeTurns(sections.slice(0, -1), sections.at(-1)).map(({ role, parts }) => {
    const words = parts.map((part) => (part.kind === 'tool' ? `${part.name}=${part.result}` : part.text));
    return `${role}: ${words.join()}`;
  });
}

test('turns that log only what is new follow each other, even when they say the same', () => {
  const both = ['user: yes', 'assistant: Sure?', 'user: yes', 'assistant: Sure?'];
  expect(above(plain('yes', 'Sure?'), plain('yes', 'Sure?'), plain('yes', 'Done.'))).toEqual(both);
  const turn = chat([system('Be brief.'), user('yes')], 'Sure?');
  expect(above(turn, turn, turn)).toEqual(both);
});

test('a repeated history is there once, and not above an item that shows it', () => {
  const history = [user('1'), assistant('one'), user('2'), assistant('two'), user('3')];
  const earlier = [chat(history.slice(0, 1), 'one'), chat(history.slice(0, 3), 'two')];
  expect(above(...earlier, chat(history, 'three'))).toEqual([]);
  expect(above(...earlier, chat(history.slice(2), 'three'))).toEqual(['user: 1', 'assistant: one']);
  expect(above(...earlier, plain('3', 'three'))).toEqual(['user: 1', 'assistant: one', 'user: 2', 'assistant: two']);
});

test('a history may come back in the output', () => {
  const history = [user('1'), assistant('one'), user('2'), assistant('two')];
  const turn = (at: number) => ({
    inputs: { messages: [history[at]] },
    output: { messages: history.slice(0, at + 2) },
  });
  expect(above(turn(0), turn(2), plain('3', 'three'))).toEqual([
    'user: 1',
    'assistant: one',
    'user: 2',
    'assistant: two',
  ]);
});

test('a tool call gains the result that the next turn logs', () => {
  const asks = { role: 'assistant', tool_calls: [{ id: 'c', function: { name: 'add', arguments: '{}' } }] };
  const first = { inputs: { messages: [user('Sum')] }, output: asks };
  const second = chat([user('Sum'), asks, { role: 'tool', tool_call_id: 'c', content: 'four' }], 'It is 4.');
  expect(above(first, second, plain('Thanks', 'Bye'))).toEqual([
    'user: Sum',
    'assistant: add=four',
    'assistant: It is 4.',
  ]);
});

test('context that every turn is given is not repeated, and an error is shown', () => {
  const context = 'A long document. '.repeat(20);
  const failed = { inputs: { question: 'Why?', context }, output: null, exception: 'Timed out' };
  expect(above(failed, plain('Why?', 'Because.', { context }))).toEqual(['user: Why?', 'error: Timed out']);
});
