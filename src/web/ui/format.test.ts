import { expect, test } from 'vitest';
import { formatDuration } from './format.ts';

test.each([
  [999.4, '999 ms'],
  [999.6, '1.0 s'],
  [59_940, '59.9 s'],
  [59_960, '1 min'],
  [3_590_000, '1 h 0 min'],
])('a duration that rounds up to the next unit is given in it: %d ms is %s', (milliseconds, text) => {
  expect(formatDuration(milliseconds)).toBe(text);
});
