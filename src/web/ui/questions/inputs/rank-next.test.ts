import { expect, test } from 'vitest';
import { rankNext } from './rank-next.ts';

const options = [...'ABCD'].map((label) => ({ label, value: label }));

test.each([
  ['', 'C', 'C', false],
  ['CA', 'D', 'CADB', true],
  ['CA', 'C', 'A', false],
  ['C', 'C', undefined, false],
  ['CADB', 'B', 'B', false],
])('after "%s", picking %s gives %s', (before, picked, after, settled) => {
  const option = options.find(({ label }) => label === picked);
  expect(rankNext(options, [...before], option)).toEqual({ value: after && [...after], settled });
});
