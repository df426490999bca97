import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchesBucket } from './buckets.ts';
import { getKind } from './question.ts';

const number = { kind: 'number', integer: false } as const;
const bucketsOf = (question: typeof number, values: number[]) =>
  getKind(question).measuring.listBuckets(question, values);
const upTo = (most: number, parts: number) => Array.from({ length: parts + 1 }, (_, at) => (most * at) / parts);

test('many numbers fall into round ranges', () => {
  const ends = (values: number[]) => [0, 3, -1].map((at) => bucketsOf(number, values).at(at)?.label);
  expect(ends(upTo(1, 50))).toEqual(['0 to <0.1', '0.3 to <0.4', '0.9 to 1']);
  expect(ends(upTo(100, 50))).toEqual(['0 to 9', '30 to 39', '90 to 100']);
});

test('any number falls into exactly one bucket', () => {
  const close = fc.integer({ min: 0, max: 40 });
  const kinds = [
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    close.map((n) => 1e15 + n),
    close.map((n) => n * Number.MIN_VALUE),
    close.map((n) => n / 10 - 2),
  ];
  fc.assert(
    fc.property(fc.oneof(...kinds.map((kind) => fc.array(kind, { maxLength: 60, size: 'max' }))), (values) => {
      const buckets = bucketsOf(number, values);
      expect(buckets.length).toBeLessThanOrEqual(12);
      for (const value of values) expect(buckets.filter(({ match }) => matchesBucket(match, value))).toHaveLength(1);
    }),
    { numRuns: 300 },
  );
});
