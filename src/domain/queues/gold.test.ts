import { expect, test } from 'vitest';
import { fillGoldTurns, isGoldTurn, planGoldTurns } from './gold.ts';

const listGoldTurns = (rate: number, seed: string) =>
  Array.from({ length: 1000 }, (_, turn) => turn).filter((turn) => isGoldTurn(rate, seed, turn));

test.for([0, 0.05, 0.1, 0.15, 0.5])('a rate of %f is met to within one item', (rate) => {
  expect(Math.abs(listGoldTurns(rate, 'queue').length - 1000 * rate)).toBeLessThanOrEqual(1);
});

test('each run of ten items has one gold item, at any of its places', () => {
  const turns = listGoldTurns(0.1, 'queue');
  expect(turns.map((turn) => Math.floor(turn / 10))).toEqual(turns.map((_, run) => run));
  expect(new Set(turns.map((turn) => turn % 10)).size).toBe(10);
});

test('practice comes first even without other work, and other gold does not', () => {
  const unmet = [
    { itemId: 'practice', isPractice: true },
    { itemId: 'gold', isPractice: false },
  ];
  const plan = planGoldTurns({ id: 'queue', gold_rate: 0.5 }, { unmet, turns: 0 }, 5);
  expect(fillGoldTurns(plan, [], 5)).toEqual(['practice']);
  const served = fillGoldTurns(plan, ['a', 'b', 'c', 'd', 'e'], 5);
  expect([served[0], served.toSorted()]).toEqual(['practice', ['a', 'b', 'c', 'gold', 'practice']]);
});
