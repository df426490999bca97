import { expect, test } from 'vitest';
import { testServer } from '../../testing/test-server.ts';

/** The first `gold` items are answered and ruled Yes by the manager, and then marked. */
async function setUp({ gold = 2, ...settings }) {
  const server = await testServer();
  const [manager, ann, bob] = [
    await server.signUp('Manager', 'manager'),
    await server.signUp('Ann', 'annotator'),
    await server.signUp('Bob', 'annotator'),
  ];
  const queue = await manager.seedQueue({ calls: 8, gold_rate: 0.5, ...settings });
  const goldIds = queue.itemIds.slice(0, gold);
  for (const id of goldIds) await manager.complete(queue, id, { good: true });
  if (gold > 0) {
    await manager.post(`${queue.path}/rulings`, { item_ids: goldIds, scorer_ref: queue.refs.good, value: true });
    await manager.post(`${queue.path}/items/gold`, { item_ids: goldIds, reason: 'It answers the question.' });
  }
  const claim = async (who) => (await who.post(`${queue.path}/claims`)).claims[0];
  const finish = async (who, good: (itemId: string) => boolean) => {
    const served = [];
    for (let next; (next = await claim(who)); served.push(next))
      await who.complete(queue, next.item.id, { good: good(next.item.id) });
    return served;
  };
  const readPerson = async (name: string) =>
    (await manager.get(`${queue.path}/results`)).annotators.find(({ annotator }) => annotator.name === name);
  return { manager, ann, bob, queue, goldIds, claim, finish, readPerson };
}

test('everyone meets the gold items, which measure them and change no result', async () => {
  const { manager, ann, bob, queue, goldIds, finish, readPerson } = await setUp({ annotators_per_item: 2 });
  await finish(ann, () => true);
  await finish(bob, (id) => id !== goldIds[0]);
  expect(await readPerson('Ann')).toMatchObject({ completed: 6, gold: 2, extra: 0, accuracy: { items: 2, share: 1 } });
  expect((await readPerson('Bob')).accuracy).toEqual({
    items: 2,
    share: 0.5,
    interval: [expect.closeTo(0.0945, 3), expect.closeTo(0.9055, 3)],
  });
  expect((await manager.get(`${queue.path}/agreement`)).scorers).toMatchObject([{ items: 6, differing: 0 }]);
  expect(
    await manager.post(`${queue.path}/results/estimate`, { scorer_ref: queue.refs.good, value: true }),
  ).toMatchObject({ estimate: 1 });
  const exported = (await manager.get(`${queue.path}/export`)).filter(({ annotator }) => annotator === 'Bob');
  expect(exported.filter(({ gold }) => gold)).toMatchObject([{ counted: false }, { counted: false }]);
  expect((await manager.post(`${queue.path}/items/grid`, { only: 'gold' })).total).toBe(2);
});

test('no response tells an annotator which items are gold', async () => {
  const { ann, queue, goldIds } = await setUp({ calls: 9, show_trace: true });
  /** What is left once the ids, times, texts and counts that differ between any two items are blanked. */
  const blank = (value: unknown) =>
    JSON.stringify(value).replace(/[\da-f]{8}-[\da-f-]{27}|\d{4}-\d\d-\d\dT[\d:.]+Z|(Question|Answer) \d+/g, '_');
  const readAbout = async (at: number) => {
    const [id, call_id] = [queue.itemIds[at], queue.callIds[at]];
    return Promise.all([
      ann.send('GET', `${queue.path}/items/${id}`),
      ann.send('GET', `${queue.path}/items/${id}/practice`),
      ann.send('POST', `${queue.path}/items/query`, { filter: { id } }),
      ann.send('POST', `${queue.path}/items/query`, { filter: { id, annotation_states: ['completed'] } }),
      ann.send('POST', '/call/read', { id: call_id }),
      ann.send('POST', '/call/feedback', { call_id }),
    ]);
  };
  const readCounts = async () => {
    const { available, done_items } = await ann.post(`${queue.path}/claims`, { count: 0 });
    const [stats] = (await ann.post('/annotation_queues/stats', { queue_ids: [queue.id] })).stats;
    return [available, done_items, stats.done_items, stats.completed_items];
  };
  const before = await Promise.all(queue.itemIds.map((_, at) => readAbout(at)));
  expect(new Set(before.map(blank)).size).toBe(1);
  const [servedIds, seen] = [[], new Set()];
  for (let done = 0; done < 6; done++) {
    expect(await readCounts()).toEqual([9 - done, done, done, done]);
    const { claims } = await ann.post(`${queue.path}/claims`);
    const { id } = claims[0].item;
    const at = queue.itemIds.indexOf(id);
    servedIds.push(id);
    const responses = [
      claims,
      await readAbout(at),
      await ann.complete(queue, id, { good: false }),
      await ann.send('POST', `${queue.path}/items/${id}/submit`, {
        submission_id: 'stale',
        based_on: null,
        annotation_state: 'skipped',
      }),
      await ann.post(`${queue.path}/items/${id}/progress`, { annotation_state: 'completed' }),
      await ann.post(`${queue.path}/history`, { limit: 1 }),
      await readAbout(at),
    ];
    seen.add(blank(responses));
  }
  expect(servedIds).toEqual(expect.arrayContaining(goldIds));
  expect([...seen]).toEqual([[...seen][0]]);
});

test('practice comes first, shows its ruling only after the answer, and is not scored', async () => {
  const { ann, queue, goldIds, claim, finish, readPerson } = await setUp({ practice_items: 1 });
  const read = (id: string) => ann.send('GET', `${queue.path}/items/${id}/practice`);
  expect(await claim(ann)).toMatchObject({ item: { id: goldIds[0] }, practice: true });
  expect((await read(goldIds[0])).status).toBe(404);
  const served = await finish(ann, (id) => id !== goldIds[0]);
  expect(served.filter(({ practice }) => practice)).toHaveLength(1);
  expect((await read(goldIds[0])).body).toEqual({
    values: { [queue.refs.good]: true },
    reason: 'It answers the question.',
  });
  expect((await read(goldIds[1])).status).toBe(404);
  expect((await readPerson('Ann')).accuracy).toMatchObject({ items: 1, share: 1 });
});

test('gold needs a ruling and a blind queue', async () => {
  const { manager, queue, goldIds } = await setUp({});
  const mark = (item_ids: string[], gold = true) =>
    manager.send('POST', `${queue.path}/items/gold`, { item_ids, gold });
  expect((await mark([queue.itemIds[5]])).status).toBe(409);
  expect((await mark(queue.itemIds)).body).toEqual({ changed: 0, unruled: 6 });
  expect((await manager.send('PUT', queue.path, { blind: false })).status).toBe(409);
  await mark(goldIds, false);
  await manager.put(queue.path, { blind: false });
  expect((await mark(goldIds)).status).toBe(409);
});

test('answers that are set aside free their slots, and count again where the slot is still free', async () => {
  const { manager, ann, bob, queue, claim, finish, readPerson } = await setUp({ gold: 0, calls: 3 });
  const setAside = (set_aside: boolean) => manager.put(`${queue.path}/annotators/${ann.id}`, { set_aside });
  await finish(ann, () => true);
  expect(await setAside(true)).toEqual({ changed: 3 });
  expect(await readPerson('Ann')).toMatchObject({ completed: 0, extra: 3, set_aside: true });
  expect((await ann.send('POST', `${queue.path}/claims`)).status).toBe(409);
  expect(await ann.complete(queue, queue.itemIds[2], { good: false })).toMatchObject({ extra_reason: 'set_aside' });
  expect((await bob.get(queue.path)).queue.set_aside).toEqual({});
  await bob.complete(queue, (await claim(bob)).item.id, { good: false });
  expect(await setAside(false)).toEqual({ changed: 2 });
  expect(await readPerson('Ann')).toMatchObject({ completed: 2, extra: 1, set_aside: false });
});

test('a flag reaches the managers once, and no other annotator', async () => {
  const { manager, ann, bob, queue } = await setUp({ gold: 0, blind: false });
  const flag = (reason: string) =>
    ann.send('POST', `${queue.path}/items/${queue.itemIds[1]}/flags`, { flag_id: 'one', reason });
  const list = async () => (await manager.get(`${queue.path}/flags`)).flags;
  expect((await flag(' ')).status).toBe(422);
  for (const reason of ['Cut off', 'Cut off']) await flag(reason);
  expect(await list()).toMatchObject([{ position: 2, annotator: { name: 'Ann' }, reason: 'Cut off', resolved: false }]);
  expect((await bob.post('/call/feedback', { call_id: queue.callIds[1] })).feedback).toEqual([]);
  for (const resolved of [true, false]) {
    await manager.put(`${queue.path}/flags/${(await list())[0].id}`, { resolved });
    expect(await list()).toMatchObject([{ resolved }]);
  }
  await manager.post('/calls/erase', { call_ids: [queue.callIds[1]] });
  expect((await manager.post('/feedback/query')).result).toEqual([]);
});

test('one ruling goes to the filtered items, and undoing it brings back what stood before', async () => {
  const scorers = { good: { type: 'boolean' }, safe: { type: 'boolean' } };
  const { manager, ann, queue } = await setUp({ gold: 0, calls: 5, scorers });
  const { good, safe } = queue.refs;
  for (const [at, id] of queue.itemIds.slice(0, 4).entries())
    await ann.complete(queue, id, { good: at === 3, safe: true });
  const rule = (at: number, values: object) =>
    manager.put(`${queue.path}/items/${queue.itemIds[at]}/rulings`, { values });
  const readRulings = () =>
    Promise.all(
      queue.itemIds.map(
        async (id) =>
          (await manager.get(`${queue.path}/items/${id}`)).rulings.find(({ scorer_ref }) => scorer_ref === good)?.value,
      ),
    );
  const ruleOnMany = (more: object) =>
    manager.send('POST', `${queue.path}/rulings`, { scorer_ref: good, value: true, ...more });
  await rule(0, { [good]: false });
  const filter = { answers: [{ scorer_ref: good, value: false }] };
  expect((await ruleOnMany({ filter, value: 'maybe' })).status).toBe(400);
  const { body } = await ruleOnMany({ filter });
  expect(body).toMatchObject({ ruled: 3, unchanged: 0, left_out: 0 });
  expect(await readRulings()).toEqual([true, true, true, undefined, undefined]);
  expect((await ruleOnMany({ item_ids: [queue.itemIds[1], queue.itemIds[4]] })).body).toMatchObject({
    ruled: 0,
    unchanged: 1,
    left_out: 1,
  });
  await rule(0, { [safe]: false });
  await rule(2, { [good]: false });
  expect(await manager.delete(`${queue.path}/rulings/${body.batch_id}`)).toEqual({ undone: 2 });
  expect(await readRulings()).toEqual([false, undefined, false, undefined, undefined]);
});

test('a ruling closes the tie-break slot that it makes needless, and undoing it opens the slot again', async () => {
  const { manager, ann, bob, queue } = await setUp({ gold: 0, calls: 1, annotators_per_item: 2, tie_break: true });
  const readSlots = async () => (await manager.post(`${queue.path}/items/grid`)).rows[0].slots;
  await ann.complete(queue, queue.itemIds[0], { good: true });
  await bob.complete(queue, queue.itemIds[0], { good: false });
  const { batch_id } = await manager.post(`${queue.path}/rulings`, {
    filter: {},
    scorer_ref: queue.refs.good,
    value: true,
  });
  expect(await readSlots()).toBe(2);
  await manager.delete(`${queue.path}/rulings/${batch_id}`);
  expect(await readSlots()).toBe(3);
});
