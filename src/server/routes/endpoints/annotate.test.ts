import { describe, expect, test } from 'vitest';
import { claimItems } from '../../services/work/claims.ts';
import { submitItem } from '../../services/work/submissions.ts';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

async function setUp(options = {}) {
  const server = await testServer();
  const queue = await server.api.seedQueue(options);
  const key = { project_id: PROJECT, queue_id: queue.id };
  return {
    ...server,
    queue,
    claimAs: (name, count = 1) => claimItems(server.contextFor(name), { ...key, count, exclude: [] }),
    completeAs: (name, itemId) =>
      submitItem(server.contextFor(name), {
        ...key,
        item_id: itemId,
        submission_id: crypto.randomUUID(),
        annotation_state: 'completed',
        answers: { [queue.refs.good]: true },
      }),
    detail: (itemId) => server.api.get(`${queue.path}/items/${itemId}`),
  };
}

const claimedIds = ({ claims }) => claims.map(({ item }) => item.id);

describe('claims', () => {
  test('are renewed and topped up, with excluded items kept but not counted', async () => {
    const { api, queue, advance, claimAs } = await setUp({ calls: 5, claim_timeout_seconds: 60 });
    const [a, b, c, d] = queue.itemIds;
    const first = await api.post(`${queue.path}/claims`, { count: 2 });
    expect(claimedIds(first)).toEqual([a, b]);
    expect(first).toMatchObject({ available: 3, held_by_others: 0, total_items: 5 });
    expect(first.claims[0].call.inputs).toEqual({ question: 'Question 1' });
    advance(50);
    const second = await api.post(`${queue.path}/claims`, { count: 2, exclude: [a] });
    expect(claimedIds(second)).toEqual([b, c]);
    expect(second.available).toBe(2);
    advance(50);
    expect(claimedIds(await claimAs('other'))).toEqual([d]);
  });

  test('held by others are reported with their expiry, and served after it', async () => {
    const { api, queue, advance, claimAs } = await setUp({ calls: 1, claim_timeout_seconds: 60 });
    const { claims } = await claimAs('other');
    expect(await api.post(`${queue.path}/claims`)).toMatchObject({
      claims: [],
      available: 0,
      held_by_others: 1,
      held_until: claims[0].expires_at,
      other_annotators: 1,
    });
    advance(60);
    expect(claimedIds(await api.post(`${queue.path}/claims`))).toEqual(queue.itemIds);
  });

  test('go to items that others have answered first, and never twice to one person', async () => {
    const { queue, claimAs, completeAs } = await setUp({ annotators_per_item: 2 });
    const [a, b, c] = queue.itemIds;
    await completeAs('one', c);
    expect(claimedIds(await claimAs('two', 3))).toEqual([c, a, b]);
    expect(claimedIds(await claimAs('one', 3))).toEqual([a, b]);
    expect(await claimAs('three')).toMatchObject({ claims: [], held_by_others: 3, available: 0 });
  });

  test('that are gone are made again on request where a slot is free, and reported as lost elsewhere', async () => {
    const { api, queue, advance, claimAs } = await setUp({ calls: 5, claim_timeout_seconds: 60 });
    const [taken, untouched, answered, free] = queue.itemIds;
    await api.post(`${queue.path}/claims`, { count: 4 });
    await api.complete(queue, answered, { good: true });
    advance(60);
    await claimAs('other');
    const again = await api.post(`${queue.path}/claims`, { count: 2, reclaim: [free, taken, answered, free] });
    expect(claimedIds(again)).toEqual([free, untouched]);
    expect(again).toMatchObject({ available: 1, held_by_others: 1 });
    expect(again.lost).toEqual([
      { item_id: taken, finished_by_me: false },
      { item_id: answered, finished_by_me: true },
    ]);
  });

  test("on a requeued item come with the caller's earlier answers, and nobody else's", async () => {
    const { api, queue, claimAs } = await setUp({ calls: 1, annotators_per_item: 2 });
    await api.complete(queue, queue.itemIds[0], { good: false }, { note: 'Earlier' });
    await api.post(`${queue.path}/items/requeue`, { item_ids: queue.itemIds });
    expect((await api.post(`${queue.path}/claims`)).claims).toMatchObject([
      { work: { counted: false, answers: { [queue.refs.good]: false }, note: 'Earlier' } },
    ]);
    expect((await claimAs('other')).claims.map(({ work }) => work)).toEqual([undefined]);
  });

  test('can be given back', async () => {
    const { api, queue, detail } = await setUp();
    await api.post(`${queue.path}/claims`, { count: 3 });
    expect(await api.delete(`${queue.path}/claims`, { item_id: queue.itemIds.slice(1) })).toEqual({ released: 2 });
    expect((await detail(queue.itemIds[0])).state).toBe('claimed');
    expect(await detail(queue.itemIds[1])).toMatchObject({ state: 'open', item: { annotation_state: 'unstarted' } });
  });

  test('leave out my skips until I ask for them', async () => {
    const { api, queue, claimAs } = await setUp({ calls: 1 });
    await api.skip(queue, queue.itemIds[0]);
    expect(await api.post(`${queue.path}/claims`)).toMatchObject({ claims: [], skipped_by_me: 1, available: 0 });
    expect(await claimAs('other', 0)).toMatchObject({ skipped_by_me: 0, available: 1 });
    expect(await api.delete(`${queue.path}/skips`)).toEqual({ reopened: 1 });
    expect(claimedIds(await api.post(`${queue.path}/claims`))).toEqual(queue.itemIds);
  });
});

describe('a submission', () => {
  test('keeps 0 and false as answers, and a long note whole', async () => {
    const scorers = { good: { type: 'boolean' }, errors: { type: 'integer', minimum: 0, maximum: 5 } };
    const { api, queue, detail } = await setUp({ scorers });
    const note = 'long '.repeat(1000);
    expect(await api.complete(queue, queue.itemIds[0], { good: false, errors: 0 }, { note })).toMatchObject({
      counted: true,
    });
    expect((await detail(queue.itemIds[0])).work).toMatchObject([
      { answers: { [queue.refs.good]: false, [queue.refs.errors]: 0 }, note },
    ]);
  });

  test.each([
    [{}, 'needs an answer'],
    [{ good: 'yes' }, 'is invalid'],
    [{ good: null }, 'is invalid'],
  ])('with the answers %j is refused, names the scorer and stores nothing', async (answers, reason) => {
    const { api, queue, detail } = await setUp();
    await expect(api.complete(queue, queue.itemIds[0], answers, { note: 'n' })).rejects.toThrow(
      new RegExp(`400.*good.*${reason}`),
    );
    expect((await detail(queue.itemIds[0])).work).toEqual([]);
  });

  test('may leave out optional scorers and refs that name no spec', async () => {
    const { api, queue } = await setUp({
      scorers: { good: { type: 'boolean' }, why: { type: 'string' } },
      optional: ['why'],
    });
    await api.put(queue.path, {
      scorer_refs: [...Object.values(queue.refs), `weave:///${PROJECT}/scorer/gone:abc123`],
    });
    expect((await api.complete(queue, queue.itemIds[0], { good: true })).counted).toBe(true);
  });

  test('changes nothing when repeated, even after a revision', async () => {
    const { api, queue, detail } = await setUp();
    const [id, other] = queue.itemIds;
    await api.complete(queue, id, { good: true }, { submission_id: 'first', note: 'at first' });
    await api.complete(queue, id, { good: false });
    expect((await api.complete(queue, id, { good: true }, { submission_id: 'first' })).counted).toBe(true);
    expect((await detail(id)).work).toMatchObject([
      { answers: { [queue.refs.good]: false }, note: null, counted: true },
    ]);
    await expect(api.complete(queue, other, { good: true }, { submission_id: 'first' })).rejects.toThrow('409');
  });

  test('without a free slot is kept as an extra, and leaves the claim to count', async () => {
    const { api, queue, claimAs, completeAs, detail } = await setUp({ calls: 1 });
    await claimAs('other');
    expect((await api.complete(queue, queue.itemIds[0], { good: false })).counted).toBe(false);
    expect((await completeAs('other', queue.itemIds[0])).counted).toBe(true);
    const { work } = await detail(queue.itemIds[0]);
    expect(Object.fromEntries(work.map((entry) => [entry.annotator.id, entry.answers[queue.refs.good]]))).toEqual({
      local: false,
      other: true,
    });
  });

  test.each([
    ['its item was removed', (api, queue) => api.post(`${queue.path}/items/remove`, { item_ids: queue.itemIds })],
    ['its queue was deleted', (api, queue) => api.delete(queue.path)],
    [
      'the scorers changed',
      async (api, queue) => api.put(queue.path, { scorer_refs: [await api.createScorer('good', { type: 'integer' })] }),
    ],
  ])('is kept as an extra when %s', async (_, interfere) => {
    const { api, queue, detail } = await setUp();
    await api.post(`${queue.path}/claims`);
    await interfere(api, queue);
    expect((await api.complete(queue, queue.itemIds[0], { good: true })).counted).toBe(false);
    await api.post(`${queue.path}/restore`);
    expect((await detail(queue.itemIds[0])).work).toMatchObject([
      { counted: false, answers: { [queue.refs.good]: true } },
    ]);
  });

  test('after requeuing counts again, and until then the earlier answer is an extra', async () => {
    const { api, queue, detail } = await setUp({ calls: 1 });
    const [id] = queue.itemIds;
    await api.complete(queue, id, { good: true });
    await api.post(`${queue.path}/items/requeue`, { item_ids: [id] });
    expect(claimedIds(await api.post(`${queue.path}/claims`))).toEqual([id]);
    await api.delete(`${queue.path}/claims`, { item_id: id });
    expect(await detail(id)).toMatchObject({
      state: 'open',
      work: [{ counted: false, answers: { [queue.refs.good]: true } }],
    });
    expect((await api.complete(queue, id, { good: false })).counted).toBe(true);
    expect((await detail(id)).state).toBe('done');
  });
});

test('history runs back from the latest item, and a revision keeps its place', async () => {
  const { api, queue } = await setUp();
  const [a, b, c] = queue.itemIds;
  await api.complete(queue, b, { good: true });
  await api.skip(queue, a);
  await api.complete(queue, c, { good: true });
  await api.complete(queue, b, { good: false });
  const ids = async (page) => (await api.post(`${queue.path}/history`, page)).entries.map(({ item }) => item.id);
  expect(await ids({ limit: 2 })).toEqual([c, a]);
  expect(await ids({ before_item_id: a })).toEqual([b]);
});

describe("Weave's progress route", () => {
  const states = ['in_progress', 'completed', 'skipped'];

  test.each([
    [undefined, [200, 200, 200]],
    ['in_progress', [200, 200, 200]],
    ['completed', [400, 200, 400]],
    ['skipped', [400, 400, 200]],
  ])('from %s', async (from, expected) => {
    const { api, queue } = await setUp();
    const statuses = [];
    for (const [at, to] of states.entries()) {
      const path = `${queue.path}/items/${queue.itemIds[at]}/progress`;
      if (from) await api.post(path, { annotation_state: from });
      statuses.push((await api.send('POST', path, { annotation_state: to })).status);
    }
    expect(statuses).toEqual(expected);
  });

  test('refuses other states and unknown items with 400', async () => {
    const { api, queue } = await setUp();
    const send = (id, state) => api.send('POST', `${queue.path}/items/${id}/progress`, { annotation_state: state });
    expect((await send(queue.itemIds[0], 'unstarted')).status).toBe(400);
    expect((await send('unknown', 'completed')).status).toBe(400);
  });

  test('is never blocked by others, but takes a slot only if one is free', async () => {
    const { api, queue, completeAs, detail, advance } = await setUp({ calls: 1 });
    await completeAs('other', queue.itemIds[0]);
    advance(1);
    const { item } = await api.post(`${queue.path}/items/${queue.itemIds[0]}/progress`, {
      annotation_state: 'completed',
    });
    expect(item).toMatchObject({ annotation_state: 'completed', annotator_user_id: 'local' });
    expect((await detail(item.id)).work.map((entry) => entry.counted)).toEqual([true, false]);
  });
});

test('an item is counted as mine once, however often I revise it, and no longer once I skip it', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue();
  const mine = async () => (await api.post(`${queue.path}/claims`)).completed_by_me;
  expect(await mine()).toBe(0);
  for (const at of [0, 0, 2]) await api.complete(queue, queue.itemIds[at], { good: true });
  expect(await mine()).toBe(2);
  await api.skip(queue, queue.itemIds[0]);
  expect(await mine()).toBe(1);
  await api.complete(queue, queue.itemIds[0], { good: false });
  expect(await mine()).toBe(2);
});
