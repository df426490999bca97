import { expect, test } from 'vitest';
import { chooseExtrasToCount } from './slot-change.ts';

const KINDS = {
  counted: { counted: true, counted_on_arrival: true },
  extra: { counted: false, counted_on_arrival: false },
  lost: { counted: false, counted_on_arrival: true },
};

test.for([
  ['counted extra extra', [1, 2]],
  ['extra counted', [0]],
  ['lost extra', []],
  ['lost extra counted', []],
  ['lost extra counted extra', [3]],
] as const)('without marks of requeuing, of "%s" the records %j count', ([kinds, expected]) => {
  const records = kinds.split(' ').map((kind, at) => ({
    annotator_id: String(at),
    annotation_state: 'completed' as const,
    claim_expires_at: null,
    updated_at: new Date(at * 1000).toISOString(),
    requeued: false,
    ...KINDS[kind],
  }));
  const chosen = chooseExtrasToCount(records, 10, new Date().toISOString(), () => true);
  expect(chosen.map((record) => records.indexOf(record))).toEqual(expected);
});
