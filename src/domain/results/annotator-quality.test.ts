import { expect, test } from 'vitest';
import { measureAnnotators } from './annotator-quality.ts';
import { sheetScorers } from './sheet.ts';

const schemas = { good: { type: 'boolean' }, why: { type: 'string' } };
const scorers = sheetScorers(
  Object.entries(schemas).map(([ref, field_schema]) => ({
    ref,
    object_id: ref,
    required: true,
    spec: { field_schema },
  })),
);

function findUnusual(items: number, people: Record<string, { ms: number; errsEvery: number }>) {
  const sheet = Array.from({ length: items }, (_, at) => ({
    rulings: [],
    work: Object.entries(people).map(([id, { ms, errsEvery }], person) => ({
      annotator_id: id,
      annotation_state: 'completed',
      counted: true,
      duration_ms: ms,
      answers: { good: (at + person) % errsEvery !== 0, why: `${id} ${at}` },
    })),
  }));
  return Object.fromEntries(measureAnnotators({ items: sheet, scorers }).map(({ id, unusual }) => [id, unusual]));
}

const careful = { ms: 9000, errsEvery: 20 };
const careless = { ms: 900, errsEvery: 2 };

test('someone who answers at random and ten times as fast stands out', () => {
  expect(findUnusual(60, { a: careful, b: careful, c: careless })).toEqual({ a: [], b: [], c: ['fast', 'far'] });
});

test('nobody stands out on a few items, by a small difference, or by differing from one other person', () => {
  expect(findUnusual(6, { a: careful, b: careful, c: careless })).toEqual({ a: [], b: [], c: [] });
  expect(findUnusual(5000, { a: careful, b: careful, c: { ms: 5000, errsEvery: 12 } })).toEqual({
    a: [],
    b: [],
    c: [],
  });
  expect(findUnusual(60, { a: careful, c: { ...careless, ms: 9000 } })).toEqual({ a: [], c: [] });
});
