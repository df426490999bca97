import { expect, test } from 'vitest';
import { labelOptions } from '../../../domain/imports/label-options.ts';
import { importer } from '../../testing/importer.ts';

async function setUp(settings = {}) {
  const server = await importer();
  const manager = await server.signUp('Manager', 'manager');
  const people = {};
  for (const name of 'abcd') people[name] = await server.signUp(name, 'annotator');
  const queue = await manager.seedQueue({ calls: 1, ...settings });
  return {
    ...server,
    manager,
    people,
    queue,
    /** Each letter is an annotator, who completes the item. */
    answer: async (names: string, at = 0) => {
      for (const name of names) {
        server.advance(1);
        await people[name].complete(queue, queue.itemIds[at], { good: true });
      }
    },
    setSlots: (slots: number) => manager.put(queue.path, { annotators_per_item: slots }),
    preview: (slots: number) => manager.post(`${queue.path}/slots/preview`, { annotators_per_item: slots }),
    requeue: () => manager.post(`${queue.path}/items/requeue`, { item_ids: queue.itemIds }),
    counted: async () =>
      (await manager.get(`${queue.path}/export`))
        .flatMap((row) => (row.counted ? row.annotator : []))
        .sort()
        .join(''),
  };
}

test('raising counts the oldest extras, lowering takes nothing away, and the preview says so first', async () => {
  const { manager, queue, answer, setSlots, preview, counted } = await setUp({ calls: 3 });
  await answer('adcb');
  await answer('a', 1);
  const nothing = { extras_counted: 0, items_reopened: 0, items_finished: 0, items_with_surplus: 0 };
  expect(await preview(3)).toEqual({ ...nothing, extras_counted: 2, items_reopened: 1, answers_wanted: 5 });
  expect(await counted()).toBe('aa');
  await setSlots(3);
  expect(await counted()).toBe('aacd');
  expect((await manager.get(`${queue.path}/activity`)).answers_wanted).toBe(5);
  expect((await manager.post('/annotation_queues/stats', { queue_ids: [queue.id] })).stats[0].done_items).toBe(1);

  expect(await preview(1)).toEqual({ ...nothing, items_finished: 1, items_with_surplus: 1, answers_wanted: 1 });
  await setSlots(1);
  expect(await counted()).toBe('aacd');
  await setSlots(2);
  expect(await counted()).toBe('aacd');
});

test.for([
  ['nobody', '', ''],
  ['its first author', 'a', 'a'],
  ['others', 'cd', 'cd'],
  ['another, and then the author of the extra', 'cb', 'bc'],
])('requeued work stays an extra when %s answered afterwards', async ([, later, expected]) => {
  const { answer, requeue, setSlots, counted } = await setUp();
  await answer('ab');
  await requeue();
  await answer(later);
  await setSlots(4);
  expect(await counted()).toBe(expected);
});

test('an extra that came to count stays requeued', async () => {
  const { answer, requeue, setSlots, counted } = await setUp();
  await answer('ab');
  await setSlots(2);
  await requeue();
  await setSlots(3);
  expect(await counted()).toBe('');
});

test.for([
  [0, 'b'],
  [1801, 'bc'],
] as const)('a claim keeps its slot only while it is live: after %i s', async ([seconds, expected]) => {
  const { people, queue, answer, setSlots, counted, advance } = await setUp();
  await people.a.post(`${queue.path}/claims`, { count: 1 });
  await answer('bcd');
  advance(seconds);
  await setSlots(2);
  expect(await counted()).toBe(expected);
  expect(await people.a.complete(queue, queue.itemIds[0], { good: true })).toMatchObject({ counted: seconds === 0 });
});

test('answers to former scorers, and completions without answers, stay extras', async () => {
  const { manager, people, queue, answer, setSlots, counted } = await setUp({
    scorers: { good: { type: 'boolean' }, why: { type: 'string' } },
    optional: ['why'],
  });
  await manager.put(queue.path, { scorer_refs: [queue.refs.good] });
  await people.b.complete(queue, queue.itemIds[0], { good: true, why: 'Asked no more' });
  await answer('a');
  await people.c.post(`${queue.path}/items/${queue.itemIds[0]}/progress`, { annotation_state: 'completed' });
  await answer('d');
  await setSlots(4);
  expect(await counted()).toBe('ad');
});

test('a change that is refused counts no extra', async () => {
  const { manager, queue, answer, counted } = await setUp();
  await answer('ab');
  const scorer_refs = [await manager.createScorer('other', { type: 'boolean' })];
  expect((await manager.send('PUT', queue.path, { scorer_refs, annotators_per_item: 2 })).status).not.toBe(200);
  expect(await counted()).toBe('a');
});

test('the slots that an import adds go to its labels first', async () => {
  const calls = [{ attributes: { idx: 1 } }, { attributes: { idx: 2 } }];
  const { queue, load, answer, counted } = await setUp({ calls });
  await answer('ab');
  await answer('cd', 1);
  const answers = [{ column: 'rating', scorer: 'good', annotator: 'x' }];
  await load('idx,rating\n1,yes\n', {
    labels: labelOptions.parse({ queue_id: queue.id, answers, key_column: 'idx', extras: 'raise' }),
  });
  expect(await counted()).toBe('acdx');
});
