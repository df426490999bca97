import { expect, test } from 'vitest';
import { withTemporaryMap } from './temporary-map.ts';

test('it agrees with a Map, over many keys that are updated repeatedly', async () => {
  await withTemporaryMap(async (map) => {
    const expected = new Map<string, string>();
    for (let step = 0; step < 30_000; step++) {
      const key = String((step * 7) % 12_000);
      const grow = (value = '') => value + 'é'.repeat(step % 3);
      map.update(key, grow);
      expected.set(key, grow(expected.get(key)));
    }
    expect([...expected.keys()].map((key) => map.get(key))).toEqual([...expected.values()]);
    expect(map.get('absent')).toBeUndefined();
  });
});
