import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_OBJECT_ID_LENGTH, objectId } from '../base-objects/stored-object.ts';
import { createUnusedScorerId } from './scorer-id.ts';

test('an id reads like its name', () => {
  expect(['A/B preference', '正确性', '👍'].map((name) => createUnusedScorerId(name, []))).toEqual([
    'a_b_preference',
    '正确性',
    'scorer',
  ]);
});

test('any name gives a valid id, and another when that is taken', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 200, size: 'max' }), (name) => {
      const first = createUnusedScorerId(name, []);
      const second = createUnusedScorerId(name, [first]);
      expect(second).not.toBe(first);
      for (const id of [first, second]) expect(objectId.max(MAX_OBJECT_ID_LENGTH).parse(id)).toBe(id);
    }),
  );
});
