import { expect, test } from 'vitest';
import { groupItems } from '../../../domain/notes/taxonomy.ts';
import { callRef } from '../../../domain/refs.ts';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

async function notedQueue() {
  const server = await testServer();
  const queue = await server.api.seedQueue({
    blind: false,
    scorers: { verdict: { enum: ['Pass', 'Fail'] }, why: { type: 'string' }, tags: { type: 'array', 'x-tags': true } },
    optional: ['why', 'tags'],
  });
  const [boss, ann] = [await server.signUp('Boss', 'manager'), await server.signUp('Ann', 'annotator')];
  await ann.complete(queue, queue.itemIds[0], { verdict: 'Pass', why: ' ', tags: [] });
  const before = await boss.get(`${queue.path}/notes/any`);
  await ann.complete(queue, queue.itemIds[0], { verdict: 'Pass' }, { note: 'Wordy' });
  await ann.complete(queue, queue.itemIds[1], { verdict: 'Fail', why: 'Wrong sum', tags: ['maths'] });
  await ann.complete(queue, queue.itemIds[2], {}, { annotation_state: 'skipped', note: 'Empty' });
  const read = () => boss.get(`${queue.path}/notes`);
  const change = (one: object) => boss.send('POST', `${queue.path}/notes/grouping`, { change: one });
  const move = async (type: string, kind_id: string, ...texts: string[]) =>
    change({ type, kind_id, notes: (await read()).notes.filter(({ text }) => texts.includes(text)) });
  const name = (id: string, text: string, more = {}) => change({ type: 'kind', kind: { id, name: text, ...more } });
  const counts = async () => Array.from(groupItems(await read()), ([kind, items]) => `${kind.name} ${items.size}`);
  return { ...server, queue, boss, ann, before, read, move, name, counts };
}

test('notes, text answers and tags are listed, except those of removed items', async () => {
  const { queue, boss, before, read } = await notedQueue();
  expect([before, await boss.get(`${queue.path}/notes/any`)]).toEqual([{ any: false }, { any: true }]);
  expect((await read()).notes).toMatchObject([
    { position: 1, text: 'Wordy', question: null, author: 'Ann', failed: false, is_tag: false },
    { position: 2, text: 'Wrong sum', question: 'why', failed: true, is_tag: false },
    { position: 2, text: 'maths', question: 'tags', is_tag: true },
    { position: 3, text: 'Empty', failed: null },
  ]);
  await boss.post(`${queue.path}/items/remove`, { item_ids: [queue.itemIds[1]] });
  expect((await read()).notes.map(({ text }) => text)).toEqual(['Wordy', 'Empty']);
});

test('a grouping outlasts repeats, merges and revised notes, and bad changes are refused by name', async () => {
  const { queue, ann, move, name, counts } = await notedQueue();
  await name('a', 'Sums');
  await name('b', 'Style');
  await move('put', 'a', 'Wrong sum', 'maths');
  await move('put', 'a', 'Wrong sum');
  await move('put', 'b', 'Wordy', 'Empty');
  await ann.complete(queue, queue.itemIds[1], { verdict: 'Fail', why: 'The total is off' });
  expect(await counts()).toEqual(['Sums 1', 'Style 2']);
  await name('b', 'sums');
  await move('take', 'a', 'Empty');
  expect(await counts()).toEqual(['Sums 2']);
  await name('b', 'Tone');
  await move('put', 'b', 'Empty');
  expect(await counts()).toEqual(['Sums 1', 'Tone 2']);

  for (const refused of [await move('put', 'nope', 'Wordy'), await name('b', 'Tone', { merged_into: 'nope' })]) {
    expect(refused).toMatchObject({ status: 400, body: { reason: expect.stringContaining('"nope"') } });
  }
  expect(await counts()).toEqual(['Sums 1', 'Tone 2']);
});

test('annotators get nothing of a grouping, and erasing a call takes its part away', async () => {
  const { queue, boss, ann, store, move, name, counts } = await notedQueue();
  await name('secret-id', 'Secret');
  await move('put', 'secret-id', 'Wordy', 'Empty');
  const [callId] = queue.callIds;
  const onCall = { $eq: [{ $getField: 'weave_ref' }, { $literal: callRef(PROJECT, callId) }] };
  for (const seen of [
    await ann.post('/call/feedback', { call_id: callId }),
    await ann.post('/feedback/query', { query: { $expr: onCall } }),
    await ann.post('/feedback/query'),
    await ann.post('/calls/stream_query', { filter: { call_ids: [callId] }, include_feedback: true }),
    await ann.get(`${queue.path}/items/${queue.itemIds[0]}`),
  ]) {
    expect(JSON.stringify(seen)).toContain('Wordy');
    expect(JSON.stringify(seen)).not.toMatch(/secret/i);
  }
  await boss.post('/calls/erase', { call_ids: [callId] });
  expect(await store.feedback.readForCalls(PROJECT, [callId])).toEqual([]);
  expect(await counts()).toEqual(['Secret 1']);
});
