import { expect, test } from 'vitest';
import { getCallField, joinPath, shownFields, splitPath } from './paths.ts';

const call = { inputs: { 'a.b': 1, list: ['x', 'y'], zero: 0 }, output: null };

test.each([
  ['input.zero', 0],
  ['inputs.a\\.b', 1],
  ['inputs.list.0', 'x'],
  ['inputs.list.-1', 'y'],
  ['output', null],
  ['inputs.list.length', undefined],
  ['inputs.constructor', undefined],
])('%s is %j', (path, expected) => {
  expect(getCallField(call, path)).toBe(expected);
});

test('a key with a dot survives joining and splitting', () => {
  expect(splitPath(joinPath(['inputs', 'input.value']))).toEqual(['inputs', 'input.value']);
});

test('no display fields mean inputs and output, and both spellings are one field', () => {
  expect(shownFields([])).toEqual(['inputs', 'output']);
  expect(shownFields(['input.x', 'inputs.x'])).toEqual(['inputs.x']);
});
