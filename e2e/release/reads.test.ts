import { expect, test } from 'vitest';
import { ExactNumber } from '../../src/domain/json/json.ts';
import { withoutAdditions } from './reads.ts';

const row = { id: 'a', size: new ExactNumber('1.0'), answers: { good: false } };
const released = { status: 200, columns: ['id', 'size'], body: [row] };

test('a new field or column is no change', () => {
  const today = { status: 200, columns: ['id', 'new', 'size'], body: [{ ...row, new: 1 }] };
  expect(withoutAdditions(today, released)).toEqual(released);
});

test.each([
  ['a refusal', { status: 404 }],
  ['a column that is gone', { columns: ['id'] }],
  ['columns in another order', { columns: ['size', 'id'] }],
  ['a row that is gone', { body: [] }],
  ['a further row', { body: [row, row] }],
  ['a field that is gone', { body: [{ id: 'a', answers: row.answers }] }],
  ["a number's digits", { body: [{ ...row, size: 1 }] }],
  ['a further answer', { body: [{ ...row, answers: { good: false, stars: 1 } }] }],
])('%s is a change', (_, change) => {
  expect(withoutAdditions({ ...released, ...change }, released)).not.toEqual(released);
});
