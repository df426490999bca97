import { expect, test } from 'vitest';
import { textToDouble } from './as-text.ts';

test('only a whole text that is a decimal number reads as one', () => {
  expect(['7', '-7.', '+.5', '1.50e2'].map(textToDouble)).toEqual([7, -7, 0.5, 150]);
  for (const text of ['', '.', ' 7', '0x10', '1,5', '1e', 'Infinity']) expect(textToDouble(text)).toBeNull();
});

test('a million digits before a word do not stall the reading', () => {
  expect(textToDouble(`${'9'.repeat(1_000_000)} and so on`)).toBeNull();
});
