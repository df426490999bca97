import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { labelOptions } from '../../../domain/imports/label-options.ts';
import { finalValue } from '../../../domain/results/final-value.ts';
import { readSheet } from '../../services/results/read-sheet.ts';
import { importer } from '../../testing/importer.ts';

const { HEDDLE_CORPUS: corpus } = process.env;

async function setUp(settings: object) {
  const server = await importer();
  const manager = await server.signUp('Manager', 'manager');
  const people = [];
  for (const name of 'abcd') people.push(await server.signUp(name, 'annotator'));
  const queue = await manager.seedQueue({ calls: 1, annotators_per_item: 2, ...settings });
  return {
    ...server,
    manager,
    people,
    queue,
    answer: (who: number, answers: object) => people[who].complete(queue, queue.itemIds[0], answers),
    readRows: async () => (await manager.post(`${queue.path}/items/grid`)).rows,
    preview: (more: object) => manager.post(`${queue.path}/slots/preview`, { annotators_per_item: 2, ...more }),
  };
}

test('a share of the items gets two slots, and a larger share keeps them', async () => {
  const { manager, queue, readRows, preview } = await setUp({ calls: 40, overlap_share: 0.25 });
  const findShared = async () => (await readRows()).filter(({ slots }) => slots === 2).map(({ id }) => id);
  const shared = await findShared();
  expect(Math.abs(shared.length - 10)).toBeLessThanOrEqual(2);
  expect((await manager.get(`${queue.path}/activity`)).answers_wanted).toBe(40 + shared.length);
  const { answers_wanted: wanted } = await preview({ overlap_share: 0.5 });
  await manager.put(queue.path, { overlap_share: 0.5 });
  const more = await findShared();
  expect(more).toEqual(expect.arrayContaining(shared));
  expect(wanted).toBe(40 + more.length);
  expect((await manager.send('PUT', queue.path, { overlap_share: 1.5 })).status).toBe(422);
});

test('a tie opens one more slot, once, also when both answers arrive together', async () => {
  const { answer, readRows } = await setUp({ tie_break: true, scorers: { pick: { enum: ['x', 'y', 'z'] } } });
  await Promise.all([answer(0, { pick: 'x' }), answer(1, { pick: 'y' })]);
  expect(await readRows()).toMatchObject([{ state: 'started', slots: 3 }]);
  await answer(2, { pick: 'z' });
  await answer(3, { pick: 'x' });
  expect(await readRows()).toMatchObject([{ state: 'done', slots: 3, completions: 3 }]);
});

test('free text, optional questions and ratings with a median make no tie', async () => {
  const scorers = {
    why: { type: 'string' },
    tone: { type: 'boolean' },
    stars: { type: 'integer', minimum: 1, maximum: 5 },
  };
  const { answer, readRows } = await setUp({ tie_break: true, scorers, optional: ['tone'] });
  await answer(0, { why: 'Short', tone: true, stars: 1 });
  await answer(1, { why: 'Long', tone: false, stars: 5 });
  expect(await readRows()).toMatchObject([{ state: 'done', slots: 2 }]);
});

test('turning tie-breaks on reopens a tie, as the preview says, and turning them off closes it', async () => {
  const { manager, queue, answer, readRows, preview } = await setUp({});
  await answer(0, { good: true });
  await answer(1, { good: false });
  expect(await preview({ tie_break: true })).toMatchObject({ items_reopened: 1, answers_wanted: 1 });
  await manager.put(queue.path, { tie_break: true });
  expect(await readRows()).toMatchObject([{ state: 'started', slots: 3 }]);
  await manager.put(queue.path, { tie_break: false });
  expect(await readRows()).toMatchObject([{ state: 'done', slots: 2 }]);
});

test('an import asks before it overfills items outside the overlap, and its labels open tie-breaks', async () => {
  const calls = [{ attributes: { idx: 1 } }];
  const { queue, load, readRows } = await setUp({ calls, overlap_share: 0, tie_break: true });
  const answers = ['x', 'y'].map((name) => ({ column: name, scorer: 'good', annotator: name }));
  const label = (extras?: string) =>
    load('idx,x,y\n1,yes,no\n', {
      labels: labelOptions.parse({ queue_id: queue.id, answers, key_column: 'idx', extras }),
    });
  await expect(label()).rejects.toMatchObject({ details: { raise_to: 2 } });
  await label('raise');
  expect(await readRows()).toMatchObject([{ completions: 2, slots: 3 }]);
});

// Its 2,000 submits, one after another, take ClickHouse several minutes.
const isTooSlow = process.env.HEDDLE_TEST_STORE === 'clickhouse' && !process.env.HEDDLE_TEST_THOROUGH;

test.skipIf(!corpus || isTooSlow)(
  "two slots and a tie-break give all of PandaLM's majorities with 30% fewer answers",
  async () => {
    const records = JSON.parse(readFileSync(join(corpus!, 'labels/pandalm-human.json'), 'utf8'));
    const settings = {
      calls: records.length,
      scorers: { better: { enum: [0, 1, 2] } },
      tie_break: true,
      order: 'random',
    };
    const { manager, people, queue, contextFor } = await setUp(settings);
    let given = 0;
    for (const [at, person] of people.slice(0, 3).entries()) {
      for (;;) {
        const { claims } = await person.post(`${queue.path}/claims`, { count: 5 });
        if (claims.length === 0) break;
        given += claims.length;
        for (const { item } of claims)
          await person.complete(queue, item.id, { better: records[item.position_in_queue - 1][`annotator${at + 1}`] });
      }
    }
    const finals = await readSheet(contextFor(), (await manager.get(queue.path)).queue);
    expect(finals.items.map((item) => finalValue(item, finals.scorers[0]).value)).toEqual(
      records.map(({ annotator1: a, annotator2: b, annotator3: c }) => (a === b ? a : c)),
    );
    expect(given).toBe(2 * records.length + records.filter((one) => one.annotator1 !== one.annotator2).length);
    expect(1 - given / (3 * records.length)).toBeCloseTo(0.3, 1);
  },
);
