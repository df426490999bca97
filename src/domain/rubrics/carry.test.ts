import { expect, test } from 'vitest';
import { carryAnswers, mapValue } from './carry.ts';
import { findCarryFault } from './carry-fault.ts';

const choice = (...options: string[]) => ({ type: 'string', enum: options });
const multi = (...options: string[]) => ({ type: 'array', items: choice(...options), uniqueItems: true });
const scorer = (ref: string, field_schema: object) => ({ ref, object_id: 'q', required: true, spec: { field_schema } });
const maps = (pairs: object) => Object.entries(pairs).map(([from, to]) => ({ from, to }));

/** Each step is a version of one question, whose refs are `q0`, `q1` and so on. A null schema leaves it out. */
function carryThrough(value: unknown, ...steps: [object | null, object?][]) {
  const rubrics = steps.map(([schema, pairs = {}], at) => ({
    version: at + 1,
    scorers: schema ? [scorer(`q${at}`, schema)] : [],
    carry: { [`q${at}`]: maps(pairs) },
  }));
  return carryAnswers(rubrics, { q0: value })[`q${steps.length - 1}`];
}

const ABC = choice('a', 'b', 'c');

test.each([
  ['a valid answer stands', 'a', [[ABC], [choice('a', 'b')]], 'a'],
  ['an invalid one does not', 'c', [[ABC], [choice('a', 'b')]], undefined],
  ['a mapping wins over still valid', 'a', [[ABC], [ABC, { a: null }]], undefined],
  ['a swap is applied once', 'a', [[ABC], [ABC, { a: 'b', b: 'a' }]], 'b'],
  ['mappings chain', 'a', [[ABC], [choice('x'), { a: 'x' }], [choice('y'), { x: 'y' }]], 'y'],
  ['an option that is put back stands again', 'c', [[ABC], [choice('a')], [ABC]], 'c'],
  ['a question that is put back has its answers', 'c', [[ABC], [null], [ABC]], 'c'],
  ['merged picks become one', ['a', 'b', 'c'], [[multi('a', 'b', 'c')], [multi('a', 'c'), { b: 'a' }]], ['a', 'c']],
  ['one split pick asks again', ['a', 'b'], [[multi('a', 'b')], [multi('a', 'b'), { b: null }]], undefined],
  ['no picks stay no picks', [], [[multi('a')], [multi('b'), { a: 'b' }]], []],
  ['a choice becomes a list', 'a', [[ABC], [multi('a'), { a: ['a'] }]], ['a']],
])('%s', (_, value, steps, expected) => {
  expect(carryThrough(value, ...steps)).toEqual(expected);
});

test('false and 0 are values to map from and to', () => {
  expect(mapValue(false, [{ from: false, to: 0 }])).toBe(0);
  expect(mapValue(0, [{ from: false, to: null }])).toBe(0);
});

test("a mark's label is renamed", () => {
  expect(mapValue([{ path: 'output', label: 'a' }], maps({ a: 'b' }))).toEqual([{ path: 'output', label: 'b' }]);
});

test('a mapping to one pick is valid only if the old answers had picks', () => {
  const list = scorer('q1', multi('a', 'b'));
  expect(findCarryFault(list, [scorer('q0', multi('c'))], maps({ c: 'a' }))).toBeUndefined();
  expect(findCarryFault(list, [scorer('q0', ABC)], maps({ c: 'a' }))).toMatch(/must be a list/);
});
