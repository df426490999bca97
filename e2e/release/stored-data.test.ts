import { describe, expect, test } from 'vitest';
import { PROJECT } from '../../src/server/testing/client.ts';
import { findStoredText } from '../../src/server/testing/stored-text.ts';
import { testLocation } from '../../src/server/testing/test-location.ts';
import { testServer } from '../../src/server/testing/test-server.ts';
import { readPinned, readPinnedJson, RELEASES } from './pinned-releases.ts';
import { describeRead, loadReads, sendRead, withoutAdditions } from './reads.ts';
import { saveObject } from './seed-content.ts';
import { fetchCookie, PASSWORD, type PinnedStore, withKeys } from './seed-store.ts';
import { restoreStore } from './store-dumps.ts';

async function openPinnedStore(release: string) {
  const location = testLocation();
  const kind = 'dataDir' in location ? 'sqlite' : 'clickhouse';
  const pinned = readPinnedJson<PinnedStore>(release, `${kind}.json`);
  await restoreStore(location, readPinned(release, `${kind}.sql`));
  const { api, advance, contextFor, store } = await testServer({ location });
  advance((Date.parse(pinned.readAt) - Date.parse(contextFor().now())) / 1000);
  return { api, store, pinned, people: withKeys(api, pinned.keys), reads: loadReads(release, kind) };
}

async function expectReleasedReplies(people, reads) {
  for (const read of reads) {
    expect.soft(withoutAdditions(await sendRead(people, read), read.reply), describeRead(read)).toEqual(read.reply);
  }
}

describe.each(RELEASES)('a store written by %s', (release) => {
  test('reads as it did, in every route and export', async () => {
    const { people, reads } = await openPinnedStore(release);
    await expectReleasedReplies(people, reads);
  });

  test('knows its submissions when they come again, and changes nothing', async () => {
    const { people, pinned, reads } = await openPinnedStore(release);
    // In reverse, so that a revised submission would replace its revision if it were taken for a new one.
    for (const { person, queue, itemId, answers, more, counted } of pinned.submissions.toReversed()) {
      expect(await people[person].complete(queue, itemId, answers, more)).toMatchObject({ counted });
    }
    await expectReleasedReplies(
      people,
      reads.filter(({ path }) => /\/(export|activity|feedback\/query)$/.test(path)),
    );
  });

  test('drops the text and the items of the calls that it had deleted', async () => {
    const { people, store } = await openPinnedStore(release);
    await store.erasure.wipe();
    expect(await findStoredText(store.location, '{"question":"Deleted"}')).toEqual([]);
    const [{ id }] = await people.manager.post('/annotation_queues/query', { name: 'With a deleted call' });
    expect(await people.manager.post(`/annotation_queues/${id}/claims`)).toMatchObject({ claims: [], total_items: 0 });
  });

  test('lets the same people in, and keeps the same ones out', async () => {
    const { api, pinned } = await openPinnedStore(release);
    const whoHas = async (cookie: string) => (await api.withHeaders({ Cookie: cookie }).get('/session')).user;
    const logIn = (name: string, password = PASSWORD) => fetchCookie(api, '/session', { name, password });
    expect(await whoHas(pinned.cookie)).toMatchObject({ name: 'admin', admin: true });
    expect(await whoHas(await logIn('manager'))).toMatchObject({ admin: false, roles: { [PROJECT]: 'manager' } });
    await expect(logIn('manager', 'another password')).rejects.toThrow('401');
    await expect(logIn('deactivated')).rejects.toThrow(/40[13]/);
    for (const key of pinned.refusedKeys) expect((await api.withKey(key).send('GET', '/team')).status).toBe(401);
    const invited = await fetchCookie(api, '/links/redeem', {
      token: pinned.invitation,
      name: 'new',
      password: PASSWORD,
    });
    expect((await whoHas(invited)).roles).toEqual({ [PROJECT]: 'annotator' });
  });

  test('takes further work where the release left off', async () => {
    const { people, pinned } = await openPinnedStore(release);
    const { manager, 'annotator-2': annotator } = people;
    const { review } = pinned;
    const [ruled, , , , removed, claimed, open] = review.itemIds;
    const answers = { good: false, better: 'Tie', fixed: 'Later.' };
    const readStats = async () => (await manager.post('/annotation_queues/stats', { queue_ids: [review.id] })).stats[0];
    const before = await readStats();

    const { claims } = await annotator.post(`${review.path}/claims`, { count: 5 });
    expect(claims.map(({ item }) => item.id)).toEqual([claimed, open]);
    for (const [person, counted] of [
      ['manager', true],
      ['admin', false],
      ['annotator-2', true],
    ] as const) {
      expect(await people[person].complete(review, claimed, answers), person).toMatchObject({ counted });
    }
    expect(await annotator.complete(review, ruled, answers)).toMatchObject({ counted: true });
    const rows = await manager.get(`${review.path}/export`);
    const revised = rows.filter((row) => row.item_id === ruled && row.annotator === 'annotator-2');
    expect(revised.map((row) => row.answers)).toEqual([answers]);

    const [added] = await manager.logCalls(1);
    await manager.post(`${review.path}/items`, { call_ids: [review.callIds[0], added] });
    await manager.post(`${review.path}/items/restore`, { item_ids: [removed] });
    const { items } = await manager.post(`${review.path}/items/query`);
    expect(items.map((item) => item.call_id)).toEqual([...review.callIds, added]);
    expect(await readStats()).toMatchObject({ total_items: before.total_items + 2, done_items: before.done_items + 1 });

    await manager.post(`${pinned.deleted.path}/restore`);
    expect(await manager.get(`${pinned.deleted.path}/export`)).toMatchObject([{ answers: { good: true } }]);
    await manager.post('/call/end', { end: { project_id: PROJECT, id: 'running', ended_at: new Date(), output: 1 } });
    expect((await manager.post('/call/read', { id: 'running' })).call).toMatchObject({ op_name: 'chat', output: 1 });
    const digest = await saveObject(manager, 'prompt', { text: 'Fourth' });
    const { obj } = await manager.post('/obj/read', { object_id: 'prompt', digest: 'latest' });
    expect(obj).toMatchObject({ digest, version_index: 3 });
  });
});
