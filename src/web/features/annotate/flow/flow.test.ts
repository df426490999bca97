import { expect, test } from 'vitest';
import { claimRequest, type Flow, getCurrentItem, getItemId, reduceFlow, startFlow } from './flow.ts';

const openItem = (id: string) => ({ item: { id }, call: null });
const work = { annotation_state: 'completed', answers: {}, note: '' };
const asked = { type: 'asked' };
const claimed = (ids: string[], { lost = [], ...availability } = {}) => ({
  type: 'claimed',
  claims: ids.map(openItem),
  lost: lost.map((item_id) => ({ item_id, finished_by_me: false })),
  availability: { available: 50, other_annotators: 0, completed_by_me: 0, ...availability },
  allSaved: true,
});
const after = (flow: Flow, ...events): Flow => events.reduce(reduceFlow, flow);
const holding = after(startFlow(true), asked, claimed(['a']), asked, claimed(['b', 'c']));

test.for([
  { shared: true, available: 50, other_annotators: 3, count: 2 },
  { shared: true, available: 8, other_annotators: 3, count: 0 },
  { shared: true, available: 2, other_annotators: 0, count: 0 },
  { shared: false, available: 2, other_annotators: 0, count: 2 },
])('holds items ahead only where nobody would miss them: %o', ({ shared, count, ...availability }) => {
  const flow = after(startFlow(shared), asked, claimed(['a'], availability));
  expect(claimRequest(flow, ['unsent'], 'earlier')).toEqual({ count, exclude: ['a', 'unsent'], reclaim: ['a'] });
});

test('a lost item is replaced if it is ahead, and stays until it is passed if it is on screen', () => {
  const flow = after(holding, asked, claimed([], { lost: ['a', 'b'] }));
  expect(flow.claimedItems.map(getItemId)).toEqual(['a', 'c']);
  expect(flow).toMatchObject({ lostClaim: { item_id: 'a' }, need: 'more' });
  expect(after(flow, asked, claimed([])).lostClaim).toBeUndefined();
  expect(after(flow, { type: 'passed' })).toMatchObject({
    claimedItems: [openItem('c')],
    finishedItems: [],
    lostClaim: undefined,
  });
});

test('a late response does not bring back an item that another tab has finished since', () => {
  const flow = after(holding, asked, { type: 'finished-in-other-tab', itemId: 'd', work }, claimed(['d', 'e']));
  expect(flow.claimedItems.map(getItemId)).toEqual(['a', 'b', 'c', 'e']);
});

test('a tab that is revising stays on its item while another tab moves on', () => {
  const revising = after(
    holding,
    { type: 'finished', openItem: holding.claimedItems[0], work },
    { type: 'went', stepsBack: 1 },
  );
  const flow = after(revising, { type: 'finished-in-other-tab', itemId: 'b', work });
  expect(getCurrentItem(flow)?.item.id).toBe('a');
  expect(flow.finishedItems.map(getItemId)).toEqual(['b', 'a']);
  expect(flow.claimedItems.map(getItemId)).toEqual(['c']);
});

test('a follow-up is counted down at once, is no new completion, and keeps its answers when it is skipped', () => {
  const earlier = { ...work, submission_id: 'first', answers: { good: true } };
  const counts = { follow_ups: 5, completed_by_me: 9, rubric_version: 2 };
  const served = { ...claimed([], counts), claims: [{ ...openItem('a'), work: earlier, ask: ['new'] }] };
  const flow = after(startFlow(true), asked, served);
  const skip = { annotation_state: 'skipped', answers: {}, submission_id: 'skip' };
  const skipped = after(flow, { type: 'finished', openItem: flow.claimedItems[0], work: skip });
  expect(skipped).toMatchObject({ followUps: 4, completedByMe: 9 });
  expect(skipped.finishedItems[0].work).toEqual({ ...earlier, submission_id: 'skip', rubric_version: 2 });
  expect(after(skipped, asked, { ...claimed([], counts), allSaved: false }).followUps).toBe(4);
});

test('someone who outruns the network holds more items ahead, and fewer again once they slow down', () => {
  const plenty = { available: 100, other_annotators: 0 };
  const countWanted = (flow) => flow.claimedItems.length + claimRequest(flow, [], undefined).count;
  const play = (flow, ...events) => events.reduce(reduceFlow, flow);
  const calm = play(startFlow(true), { type: 'asked' }, claimed(['a', 'b', 'c'], plenty));
  expect(countWanted(calm)).toBe(3);
  const passed = ['a', 'b'].map((id) => ({
    type: 'finished',
    openItem: openItem(id),
    work: { annotation_state: 'skipped' },
  }));
  const hurried = play(calm, { type: 'asked' }, ...passed, claimed([], plenty));
  expect(countWanted(hurried)).toBe(7);
  expect(countWanted(play(hurried, { type: 'asked' }, claimed([], plenty)))).toBe(6);
  expect(countWanted(play(hurried, { type: 'asked' }, claimed([], { available: 7, other_annotators: 1 })))).toBe(4);
});
