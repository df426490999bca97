import { expect, test } from 'vitest';
import { findAnswerFault } from './answer-fault.ts';

test.for([
  [{ type: 'number' }, '1,000', 'Type a number such as 1000 or 0.5, with no thousands separator or unit.'],
  [{ type: 'integer' }, 2.5, 'Type a whole number such as 1000, with no thousands separator or unit.'],
  [{ type: 'object', properties: { n: { type: 'boolean' } } }, { n: 'yes' }, 'n: The answer must be true or false.'],
  [{ type: 'number' }, 0, undefined],
] as const)('%o with %o says what to give', ([schema, value, fault]) => {
  expect(findAnswerFault(schema, value)).toBe(fault);
});
