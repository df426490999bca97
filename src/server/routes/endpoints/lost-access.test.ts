import { expect, test } from 'vitest';
import { testServer } from '../../testing/test-server.ts';

async function setUp(settings = {}) {
  const server = await testServer();
  const admin = await server.signUp('Admin', 'admin');
  const [leaver, stayer] = [await server.signUp('Leaver', 'annotator'), await server.signUp('Stayer', 'annotator')];
  const queue = await admin.seedQueue({ calls: 4, ...settings });
  const holders = async (path = queue.path) =>
    (await admin.get(`${path}/activity`)).claims.map((claim) => claim.annotator.name);
  return { ...server, admin, leaver, stayer, queue, holders };
}

test.for<[string, (setting: Awaited<ReturnType<typeof setUp>>) => Promise<unknown>]>([
  ['deactivated', ({ admin, leaver }) => admin.put(`/accounts/${leaver.id}`, { active: false })],
  ['removed from the project', ({ admin, leaver }) => admin.put(`/team/members/${leaver.id}`, { role: null })],
  ['left off the queue', ({ admin, stayer, queue }) => admin.put(queue.path, { annotator_ids: [stayer.id] })],
])('someone who is %s holds nothing, and keeps their answers', async ([, shutOut]) => {
  const setting = await setUp();
  const { admin, leaver, stayer, queue, holders } = setting;
  await leaver.complete(queue, queue.itemIds[0], { good: true });
  await leaver.post(`${queue.path}/claims`, { count: 2 });
  await stayer.post(`${queue.path}/claims`, { count: 1 });
  await shutOut(setting);
  expect(await holders()).toEqual(['Stayer']);
  expect((await stayer.post(`${queue.path}/claims`, { count: 3 })).claims).toHaveLength(3);
  expect(await admin.get(`${queue.path}/export`)).toMatchObject([{ annotator: 'Leaver', counted: true }]);
});

test('a manager or an admin who steps down keeps only the holds in queues that are still theirs', async () => {
  const { admin, stayer, queue, holders, signUp } = await setUp();
  const named = await admin.seedQueue({ annotator_ids: [stayer.id] });
  const [manager, second] = [await signUp('Manager', 'manager'), await signUp('Second', 'admin')];
  for (const person of [manager, second]) {
    for (const { path } of [queue, named]) await person.post(`${path}/claims`, { count: 1 });
  }
  await admin.put(`/team/members/${manager.id}`, { role: 'annotator' });
  expect([await holders(), await holders(named.path)]).toEqual([['Manager', 'Second'], ['Second']]);
  await admin.put(`/accounts/${second.id}`, { admin: false });
  expect([await holders(), await holders(named.path)]).toEqual([['Manager'], []]);
});

test('a deleted queue comes back without the holds of someone who has left', async () => {
  const { admin, leaver, queue, holders } = await setUp();
  await leaver.post(`${queue.path}/claims`, { count: 1 });
  await admin.delete(queue.path);
  await admin.put(`/accounts/${leaver.id}`, { active: false });
  await admin.post(`${queue.path}/restore`);
  expect(await holders()).toEqual([]);
});

test('the first account frees what the solo person held', async () => {
  const { api, signUp } = await testServer();
  const queue = await api.seedQueue({ calls: 1 });
  await api.post(`${queue.path}/claims`, { count: 1 });
  await api.put(queue.path, { annotator_ids: ['nobody'] });
  expect((await api.get(`${queue.path}/activity`)).claims).toHaveLength(1);
  const admin = await signUp('Admin', 'admin');
  expect((await admin.post(`${queue.path}/claims`, { count: 1 })).claims).toHaveLength(1);
});
