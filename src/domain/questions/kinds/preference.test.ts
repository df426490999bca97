import { expect, test } from 'vitest';
import type { JsonObject } from '../../json/json.ts';
import { parseQuestion } from '../question.ts';
import { readyMadeScorers } from '../ready-made.ts';
import { findPreference } from './preference.ts';

function readPreference(schema: JsonObject) {
  const question = parseQuestion(schema);
  return question.kind === 'choice' ? findPreference(question.options) : undefined;
}

test('one ready-made scorer is a choice between A and B', () => {
  const found = readyMadeScorers.flatMap(({ name, field_schema }) => {
    const preference = readPreference(field_schema);
    return preference ? [[name, preference]] : [];
  });
  expect(found).toEqual([['Which is better?', { a: ['A'], b: ['B'], tie: ['Tie'] }]]);
});

test.each([
  { a: ['Response A'], b: ['Response B'], tie: [] },
  { a: ['model_a'], b: ['model_b'], tie: ['tie', 'tie (both bad)'] },
  { a: ['A is much better', 'A is slightly better'], b: ['B is better'], tie: ['About the same', 'Neither'] },
  { a: ['The first'], b: ['The second'], tie: ['Equally good'] },
])('options are known by their words, in any order: $a', ({ a, b, tie }) => {
  expect(readPreference({ enum: [...b, ...tie, ...a] })).toEqual({ a, b, tie });
});

test('titled options give their values', () => {
  const oneOf = ['A', 'Tie', 'B'].map((title, at) => ({ const: at - 1, title }));
  expect(readPreference({ oneOf })).toEqual({ a: [-1], b: [1], tie: [0] });
});

test.each([[['A', 'B', 'C', 'D']], [['A', 'Tie']], [['Right', 'Wrong']], [['A refund', 'B stock']]])(
  '%j is another kind of question',
  (options) => expect(readPreference({ enum: options })).toBeUndefined(),
);
