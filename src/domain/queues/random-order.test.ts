import { expect, test } from 'vitest';
import { createRandomKeys } from './random-order.ts';

test('over many queues, each of four items is served in each of the 24 orders about equally often', () => {
  const counts = new Map<string, number>();
  for (let queue = 0; queue < 12_000; queue++) {
    const getKey = createRandomKeys(`queue-${queue}`);
    const order = [1, 2, 3, 70_000].sort((a, b) => getKey(a) - getKey(b)).join();
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(24);
  for (const count of counts.values()) expect(Math.abs(count - 500)).toBeLessThan(90);
});
