import { expect, test } from 'vitest';
import { correctByHolm, testMeans, testShares } from './group-tests.ts';

const share = (hits: number, items: number) => ({ items, mean: hits / items, squares: 0 });

test("shares are compared by Fisher's exact test, in either order", () => {
  // Of the 70 ways to pick four cups among eight, 17 get three or more right.
  expect(testShares(share(3, 4), share(1, 4))).toBeCloseTo(34 / 70, 12);
  expect(testShares(share(0, 5), share(5, 5))).toBeCloseTo(2 / 252, 12);
  expect(testShares(share(1, 10), share(0, 1000))).toBeCloseTo(20 / 1010, 12);
  expect(testShares(share(9, 9), share(7, 7))).toBe(1);
  expect(testShares(share(40_000, 50_000), share(10_000, 50_000))).toBeLessThan(1e-20);
});

test('means are compared by t, and a group that gave one rating throughout is not taken as certain', () => {
  // Each group's variance is 40/9, that of both together, so t is 3 on 8 degrees of freedom.
  expect(testMeans({ items: 5, mean: 5, squares: 0 }, { items: 5, mean: 1, squares: 0 })).toBeCloseTo(0.017072, 6);
  expect(testMeans({ items: 5, mean: 5, squares: 0 }, { items: 1000, mean: 4.5, squares: 500 })).toBeGreaterThan(0.1);
  expect(testMeans({ items: 5, mean: 3, squares: 0 }, { items: 5, mean: 3, squares: 0 })).toBe(1);
});

test("Holm's correction never lets a larger p-value overtake a smaller one", () => {
  const corrected = correctByHolm([0.04, 0.01, 0.03, 0.9].map((p) => ({ p })));
  expect(corrected.map(({ p }) => p.toFixed(2))).toEqual(['0.04', '0.09', '0.09', '0.90']);
});
