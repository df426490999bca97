import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { jobServer, PATIENT, testStandIn } from '../../testing/job-server.ts';
import { NEVER } from '../../testing/stand-in-server.ts';

test('signed events say when an item and its queue are done, also beside a receiver that hangs', async () => {
  const { api, caughtUp } = await jobServer();
  const [dead, receiver] = [await testStandIn(() => NEVER), await testStandIn()];
  await api.post('/webhooks', { url: dead.url });
  const { secret } = await api.post('/webhooks', { url: `${receiver.url}/hook` });
  const events = () => receiver.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  const queue = await api.seedQueue({ calls: 2 });
  const complete = (at: number) => api.complete(queue, queue.itemIds[at], { good: false }, { submission_id: `s${at}` });
  await complete(0);
  await expect.poll(events, PATIENT).toMatchObject([
    {
      type: 'item.done',
      data: { queue_id: queue.id, item_id: queue.itemIds[0], call_id: queue.callIds[0], answers: { good: false } },
    },
  ]);
  for (const at of [0, 1]) await complete(at);
  await caughtUp();
  await expect
    .poll(
      () =>
        events()
          .map(({ type }) => type)
          .sort(),
      PATIENT,
    )
    .toEqual(['item.done', 'item.done', 'queue.done']);
  expect(JSON.stringify(await api.get('/webhooks'))).not.toContain(secret);
  expect(() => new Webhook(secret).verify('{}', receiver.received[0].headers)).toThrow();
});

test("a manager's change that finishes an item, and a ruling on it, are sent too", async () => {
  const { signUp, caughtUp } = await jobServer();
  const [admin, ann] = [await signUp('Admin', 'admin'), await signUp('Ann', 'annotator')];
  const receiver = await testStandIn();
  const queue = await admin.seedQueue({ calls: 3, annotators_per_item: 2 });
  const [earlier, lowered, restored] = queue.itemIds;
  const setAside = (set_aside: boolean) => admin.put(`${queue.path}/annotators/${ann.id}`, { set_aside });
  for (const id of [earlier, lowered]) await admin.complete(queue, id, { good: true });
  await (await signUp('Bob', 'annotator')).complete(queue, earlier, { good: true });
  await ann.complete(queue, restored, { good: true });
  await setAside(true);
  await admin.post('/webhooks', { url: receiver.url, events: ['item.done'] });
  const expected: unknown[] = [];
  const expectEvent = async (itemId: string, good: boolean) => {
    expected.push({ item_id: itemId, answers: { good } });
    await expect
      .poll(() => receiver.received.map(({ body }) => JSON.parse(body).data), PATIENT)
      .toMatchObject(expected);
    await caughtUp();
  };

  await admin.put(queue.path, { annotators_per_item: 1 });
  await expectEvent(lowered, true);
  await setAside(false);
  await expectEvent(restored, true);
  await admin.put(`${queue.path}/items/${lowered}/rulings`, { values: { [queue.refs.good]: false } });
  await expectEvent(lowered, false);
  await admin.post(`${queue.path}/rulings`, { item_ids: [restored], scorer_ref: queue.refs.good, value: false });
  await expectEvent(restored, false);
});

test('a delivery that fails is tried again under the same id, and the log tells of it', async () => {
  const { api, advance } = await jobServer();
  const receiver = await testStandIn(() => ({ status: 503 }));
  const { id } = await api.post('/webhooks', { url: receiver.url, events: ['queue.done'] });
  const readLog = async () => (await api.get(`/webhooks/${id}/deliveries`)).deliveries;
  const queue = await api.seedQueue({ calls: 2 });
  await api.complete(queue, queue.itemIds[0], { good: true });
  await api.post(`${queue.path}/items/remove`, { item_ids: [queue.itemIds[1]] });
  await expect
    .poll(readLog, PATIENT)
    .toMatchObject([{ type: 'queue.done', state: 'pending', attempts: 1, outcome: 'It answered 503.' }]);
  receiver.answer = () => ({ status: 204 });
  advance(5);
  await expect.poll(readLog, PATIENT).toMatchObject([{ state: 'delivered', attempts: 2 }]);
  expect(new Set(receiver.received.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
  receiver.close();
  expect(await api.post(`/webhooks/${id}/test`)).toMatchObject({
    state: 'failed',
    outcome: expect.stringContaining('cannot be reached'),
  });
  expect((await api.send('POST', '/webhooks', { url: 'ftp://127.0.0.1/hook' })).status).toBe(400);
});
