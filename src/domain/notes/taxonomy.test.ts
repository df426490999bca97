import { expect, test } from 'vitest';
import { findFailCondition } from './fail-condition.ts';
import { planKindsQuestion } from './kinds-question.ts';
import { applyChanges, failureKind, groupItems, listStandingKinds } from './taxonomy.ts';

const kind = (id: string, more = {}) => failureKind.parse({ id, name: id.toUpperCase(), ...more });
const note = (id: string, item_id: string, ...kind_ids: string[]) => ({ id, item_id, kind_ids });
const scorer = (name: string, field_schema: object) => ({
  ref: name,
  object_id: name,
  required: true,
  spec: { name, field_schema },
});
const applyChange = (taxonomy, change) => applyChanges(taxonomy, [change]);
const countItems = (taxonomy) => Array.from(groupItems(taxonomy), ([{ name }, items]) => `${name} ${items.size}`);

test('a merge counts an item once, and can be undone', () => {
  const start = {
    kinds: [kind('a'), kind('b')],
    notes: [note('1', 'x', 'a'), note('2', 'x', 'b'), note('3', 'y', 'b')],
  };
  const merged = applyChange(start, { type: 'kind', kind: kind('b', { name: 'a' }) });
  expect(countItems(merged)).toEqual(['A 2']);
  expect(countItems(applyChange(merged, { type: 'take', kind_id: 'a', notes: [{ id: '3' }] }))).toEqual(['A 1']);
  expect(countItems(applyChange(merged, { type: 'kind', kind: kind('b') }))).toEqual(['A 1', 'B 2']);
});

test('changes to one note apply in their order', () => {
  const move = (type: string, kind_id: string) => ({ type, kind_id, notes: [{ id: '1' }] });
  const start = { kinds: [kind('a'), kind('b')], notes: [note('1', 'x')] };
  const changes = [move('take', 'b'), move('put', 'a'), move('put', 'b'), move('take', 'a')];
  expect(countItems(applyChanges(start, changes))).toEqual(['A 0', 'B 1']);
});

test('kinds that were merged into each other leave one standing', () => {
  const kinds = [kind('a', { merged_into: 'c' }), kind('b', { merged_into: 'c' }), kind('c', { merged_into: 'b' })];
  expect(listStandingKinds(kinds).map(({ id }) => id)).toEqual(['b']);
});

test('a question that was made before follows renamed, merged and removed kinds, and keeps other options', () => {
  const kinds = [
    kind('a', { name: 'Renamed', option: 'A' }),
    kind('b', { merged_into: 'a', option: 'B' }),
    kind('c', { removed: true, option: 'C' }),
    kind('d'),
  ];
  const asked = scorer('kinds', { type: 'array', items: { enum: ['A', 'B', 'C', 'Other'] } });
  const plan = planKindsQuestion({ kinds, notes: [note('1', 'x', 'd', 'b'), note('2', 'y', 'c')] }, [asked]);
  expect(plan.existing).toBe(asked);
  expect(plan.schema.items.enum).toEqual(['Renamed', 'D', 'Other']);
  expect(plan.carry).toEqual([
    { from: 'A', to: 'Renamed' },
    { from: 'B', to: 'Renamed' },
    { from: 'C', to: null },
  ]);
  expect([...plan.answers]).toEqual([['x', ['Renamed', 'D']]]);
  expect(plan.askedKinds.map(({ option }) => option)).toEqual(['Renamed', null, null, 'D']);
});

test.each([
  [scorer('Verdict', { enum: ['Pass', 'Fail'] }), ['Fail']],
  [scorer('Correct', { type: 'boolean' }), [false]],
  [scorer('Failed?', { type: 'boolean' }), [true]],
  [scorer('Has a greeting', { type: 'boolean' }), undefined],
  [scorer('Problems', { type: 'array', items: { enum: ['Wrong', 'Long'] } }), undefined],
])('what counts as a Fail in %j', (one, values) => {
  expect(findFailCondition([one])?.in).toEqual(values);
});
