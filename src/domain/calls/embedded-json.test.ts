import { expect, test } from 'vitest';
import { unwrapJson } from './embedded-json.ts';

test('JSON is unwrapped however often it was encoded, and any other text stays', () => {
  const once = ' {"a": [1]}';
  const twice = JSON.stringify(once);

  expect([once, twice, `\n${JSON.stringify(twice)}`].map(unwrapJson)).toEqual([{ a: [1] }, { a: [1] }, { a: [1] }]);
  for (const text of ['"Quoted"', '"[sic] so"', '[1', '12', '']) expect(unwrapJson(text)).toBe(text);
});

test('a million blank lines do not stall the reading', () => {
  const stuck = `${'\n'.repeat(1_000_000)}The end`;

  expect(unwrapJson(stuck) === stuck).toBe(true);
});
