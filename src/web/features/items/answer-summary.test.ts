import { expect, test } from 'vitest';
import { summarizeAnswers } from './answer-summary.ts';

const summary = (field_schema, ...work) =>
  summarizeAnswers(
    { ref: 'r', spec: { field_schema } },
    work.map(([value, counted = true]) => ({ counted, answers: value === undefined ? {} : { r: value } })),
  );

test('0 and false are answers, and no answer is blank', () => {
  expect(summary({ type: 'boolean' }, [false], [true], [false])).toBe('No · Yes');
  expect(summary({ type: 'number' }, [0])).toBe('0');
  expect(summary({ type: 'number' }, [undefined])).toBe('');
});

test('a mean counts 0, and leaves out extras and those who did not answer', () => {
  expect(summary({ type: 'number' }, [0], [3], [undefined], [9, false])).toBe('1.5 · 9 (extra)');
});
