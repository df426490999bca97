import { expect, test } from 'vitest';
import { testServer } from '../../testing/test-server.ts';

async function setUp(settings = {}) {
  const server = await testServer();
  const queue = await server.api.seedQueue(settings);
  const path = `${queue.path}/items/${queue.itemIds[0]}`;
  const submit = (submission_id: string, good: boolean | 'skip', more = {}) =>
    server.api.send('POST', `${path}/submit`, {
      submission_id,
      annotation_state: good === 'skip' ? 'skipped' : 'completed',
      answers: { [queue.refs.good]: good },
      ...more,
    });
  const read = async () => (await server.api.get(path)).work;
  return { ...server, queue, path, submit, read };
}

test('a submission that has not seen the stored work is refused with that work, and changes nothing', async () => {
  const { queue, submit, read } = await setUp();
  await submit('z-first', false, { based_on: null });
  await submit('a-second', true, { based_on: 'z-first', note: 'Kept' });
  const before = await read();
  const stored = { submission_id: 'a-second', answers: { [queue.refs.good]: true }, note: 'Kept' };
  expect(before).toMatchObject([stored]);
  for (const based_on of [null, 'z-first', 'unknown']) {
    for (const good of [false, 'skip'] as const) {
      expect(await submit('late', good, { based_on })).toMatchObject({
        status: 409,
        body: { reason: expect.stringContaining('somewhere else'), error_code: 'UNSEEN_WORK', work: stored },
      });
    }
  }
  expect(await submit('z-first', false, { based_on: null })).toMatchObject({ status: 200, body: { counted: true } });
  expect(await read()).toEqual(before);

  expect((await submit('late', false, { based_on: 'a-second' })).status).toBe(200);
  expect((await submit('without', true)).status).toBe(200);
  expect(await read()).toMatchObject([{ submission_id: 'without' }]);
});

test('of submissions that race from the same start, one is stored', async () => {
  const { submit, read } = await setUp();
  let based_on = null;
  for (const round of [1, 2]) {
    const ids = ['a', 'b', 'c', 'd'].map((name) => name + round);
    const replies = await Promise.all(ids.map((id) => submit(id, true, { based_on, note: id })));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    based_on = ids[replies.findIndex(({ status }) => status === 200)];
    expect(await read()).toMatchObject([{ submission_id: based_on, note: based_on, counted: true }]);
  }
});

test("a reopened skip is no work, and a completion through Weave's progress route is", async () => {
  const { api, queue, path, submit } = await setUp();
  await submit('skip', 'skip', { based_on: null });
  await api.delete(`${queue.path}/skips`);
  expect((await submit('answer', true, { based_on: null })).status).toBe(200);

  const other = path.replace(queue.itemIds[0], queue.itemIds[1]);
  await api.post(`${other}/progress`, { annotation_state: 'completed' });
  const request = { submission_id: 's', annotation_state: 'completed', answers: { [queue.refs.good]: true } };
  const { status, body } = await api.send('POST', `${other}/submit`, { ...request, based_on: null });
  expect(status).toBe(409);
  expect(await api.post(`${other}/submit`, { ...request, based_on: body.work.submission_id })).toMatchObject({
    counted: true,
  });
});

test('a completion that does not count says why', async () => {
  const { api, queue, signUp } = await setUp();
  const good = await api.createScorer('good', { type: 'boolean', description: 'Reworded' });
  await api.put(queue.path, { scorer_refs: [good] });
  const now = { ...queue, refs: { good } };
  const [ann, bob] = [await signUp('ann', 'manager'), await signUp('bob', 'annotator')];
  const [first, second] = queue.itemIds;
  expect(await ann.complete(queue, first, { good: true })).toMatchObject({
    counted: false,
    extra_reason: 'questions_changed',
  });
  expect(await ann.complete(now, first, { good: true })).not.toHaveProperty('extra_reason');
  expect(await bob.complete(now, first, { good: true })).toMatchObject({ counted: false, extra_reason: 'no_slot' });
  await ann.post(`${queue.path}/items/remove`, { item_ids: [second] });
  expect(await bob.complete(now, second, { good: true })).toMatchObject({ counted: false, extra_reason: 'removed' });
});

test('a ruling does not change or withdraw one that it has not seen', async () => {
  const { api, queue, path, submit } = await setUp();
  await submit('answer', true);
  const { good } = queue.refs;
  const first = { values: { [good]: false }, based_on: [], change_id: 'first' };
  const { rulings } = await api.put(`${path}/rulings`, first);
  expect(await api.put(`${path}/rulings`, first)).toEqual({ rulings });
  for (const change of [{ values: { [good]: true } }, { withdraw: [good] }]) {
    const reply = await api.send('PUT', `${path}/rulings`, { ...change, based_on: [] });
    expect(reply).toMatchObject({ status: 409, body: { error_code: 'UNSEEN_WORK', rulings } });
  }
  await api.put(`${path}/rulings`, { values: { [good]: true }, based_on: [rulings[0].id], change_id: 'second' });
  expect((await api.send('PUT', `${path}/rulings`, first)).status).toBe(409);
  expect((await api.get(path)).rulings).toMatchObject([{ value: true }]);
});

test('a cancelled claim request holds nothing, whether it arrives before, with or after its cancellation', async () => {
  const { queue, signUp } = await setUp({ calls: 6 });
  const [ann, bob] = [await signUp('ann', 'manager'), await signUp('bob', 'annotator')];
  await ann.post(`${queue.path}/claims`);
  await bob.post(`${queue.path}/claims`);
  const keep = queue.itemIds[0];
  const claim = (request_id: string) =>
    ann.send('POST', `${queue.path}/claims`, { count: 2, exclude: [keep], request_id });
  const cancel = (cancel_request_id: string) => ann.delete(`${queue.path}/claims`, { cancel_request_id, keep });
  const held = async () => (await ann.get(`${queue.path}/activity`)).claims.map(({ position }) => position);

  await claim('before');
  expect(await held()).toEqual([1, 2, 3, 4]);
  expect(await cancel('before')).toEqual({ released: 2 });
  await cancel('after');
  expect((await claim('after')).status).toBe(409);
  await Promise.all([claim('with'), cancel('with')]);
  expect(await held()).toEqual([1, 2]);
});
