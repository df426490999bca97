import { expect, test } from 'vitest';
import { listItemsToReclaim, listLostClaims, planNewClaims } from './claims.ts';
import { chooseNewLatestVersions, type ObjectVersion } from './objects.ts';
import { planScorerChange } from './queues.ts';

test('a claim request reclaims each expired item once, and an excluded claim leaves room for a new one', () => {
  const request = { count: 3, exclude: ['a'], reclaim: ['b', 'c', 'c', 'd'] };
  expect(listItemsToReclaim(request, ['a', 'b'])).toEqual(['c', 'd']);
  expect(listLostClaims(['c', 'd'], ['c'], (id) => id === 'd')).toEqual([{ item_id: 'd', finished_by_me: true }]);
  expect(planNewClaims(request, ['a', 'b', 'c'])).toEqual({
    heldIds: ['b', 'c'],
    excludedIds: ['b', 'c', 'a'],
    newCount: 1,
  });
  expect(planNewClaims({ count: 1, exclude: [] }, ['a', 'b']).newCount).toBe(0);
});

test('only other scorers need an unanswered queue, but a change of the optional ones is remembered too', () => {
  const scorers = { scorer_refs: ['a', 'b'], optional_scorer_refs: [], conditions: {} };
  expect(planScorerChange(scorers, {})).toEqual({ needsUnansweredQueue: false });
  expect(planScorerChange(scorers, { optional_scorer_refs: ['b'] })).toEqual({
    needsUnansweredQueue: false,
    replaced: scorers,
  });
  expect(planScorerChange(scorers, { scorer_refs: ['a'] })).toEqual({ needsUnansweredQueue: true, replaced: scorers });
});

test('the newest remaining version becomes the latest, for an op and an object separately', () => {
  const version = (digest: string, fields: Partial<ObjectVersion> = {}): ObjectVersion => ({
    digest,
    kind: 'object',
    is_latest: 0,
    base_object_class: null,
    deleted_at: null,
    ...fields,
  });
  const objects = [version('a'), version('b'), version('c', { deleted_at: '2026-01-01T00:00:00Z' })];
  const ops = [version('d', { kind: 'op', is_latest: 1 }), version('e', { kind: 'op' })];
  expect(chooseNewLatestVersions([...objects, ...ops])).toEqual([version('b')]);
});
