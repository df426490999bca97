import { expect, test } from 'vitest';
import { DateOrderDetector, readTime } from './parse-time.ts';

test.each([
  '2026-01-31T14:05:00Z',
  '2026-01-31 19:35:00+05:30',
  '"2026-01-31T14:05:00.000Z"',
  '2026/1/31 14:05',
  '31.01.2026 14:05:00',
  '1/31/26 2:05 PM',
  '31-Jan-26 14:05',
  'Sat, 31 Jan 2026 14:05:00 GMT',
  'January 31, 2026, 9:05 am -0500',
  '46053.5868055556',
  1_769_868_300,
  '1769868300000',
  1_769_868_300_000_000_000,
])('%s is the same time', (value) => {
  expect(readTime(value, undefined)).toBe('2026-01-31T14:05:00.000000Z');
});

test.each(['soon', '2026-02-30', '31 Foo 2026', '14:05', '2026-01-31 25:00', 7, true])('%s is no time', (value) => {
  expect(readTime(value, undefined)).toBeUndefined();
});

test('one date tells the order for all, and without one it is asked for', () => {
  const orderOf = (...dates: string[]) => {
    const clues = new DateOrderDetector();
    dates.forEach((date, at) => clues.note(date, at + 1));
    return clues.order();
  };
  expect(orderOf('01/02/2026 10:00', '13/02/2026 10:00')).toBe('day-first');
  expect(orderOf('01/02/2026', '1/13/2026')).toBe('month-first');
  expect(orderOf('02/02/2026', '01.02.2026')).toBeUndefined();
  expect(() => orderOf('02/02/2026', '01/02/2026')).toThrow('Line 2: In "01/02/2026" the day or the month may');
});
