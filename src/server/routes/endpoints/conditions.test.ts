import { expect, test } from 'vitest';
import { labelOptions } from '../../../domain/imports/label-options.ts';
import { importer } from '../../testing/importer.ts';

const conditions = { problem: { scorer: 'pass', in: [false] } };

async function setUp(settings = {}) {
  const { api, load } = await importer();
  const scorers = { pass: { type: 'boolean' }, problem: { enum: ['tone', 'facts'] } };
  return { api, load, queue: await api.seedQueue({ scorers, conditions, ...settings }) };
}

test('conditions are checked by name, copied, and fixed by the first answer', async () => {
  const { api, queue } = await setUp();
  const { pass, problem } = queue.refs;
  await expect(api.put(queue.path, { scorer_refs: [problem, pass] })).rejects.toThrow(/400.*problem.*comes later/);
  await expect(api.put(queue.path, { scorer_refs: [problem] })).rejects.toThrow(/400.*pass.*not a question/);
  await expect(api.put(queue.path, { conditions: { typo: conditions.problem } })).rejects.toThrow(/400.*typo/);
  const copy = `/annotation_queues/${(await api.post(`${queue.path}/copy`)).id}`;
  expect((await api.get(copy)).queue.conditions).toEqual(conditions);
  expect((await api.put(copy, { scorer_refs: [pass] })).queue.conditions).toEqual({});
  await api.complete(queue, queue.itemIds[0], { pass: true });
  await expect(api.put(queue.path, { conditions: {} })).rejects.toThrow(/409/);
  expect((await api.put(queue.path, { name: 'Other', conditions })).queue.conditions).toEqual(conditions);
});

test('"not asked" differs from "not answered" in submissions, rulings, Results and exports', async () => {
  const { api, queue } = await setUp();
  const [first, second] = queue.itemIds;
  await expect(api.complete(queue, first, { pass: false })).rejects.toThrow(/problem.* needs an answer/);
  await expect(api.complete(queue, first, { pass: true, problem: 'tone' })).rejects.toThrow(/problem.* is asked only/);
  await api.complete(queue, first, { pass: true });
  await api.complete(queue, second, { pass: false, problem: 'tone' });

  const results = await api.get(`${queue.path}/results`);
  expect(results.incomplete.completions).toBe(0);
  expect(results.scorers[1]).toMatchObject({ not_asked: 1, distribution: { groups: [{ total: 1, counts: [1, 0] }] } });
  expect((await api.post(`${queue.path}/items/grid`, { incomplete: true })).total).toBe(0);
  const selection = { kind: 'finals', scorer_ref: queue.refs.problem, match: { kind: 'any' } };
  expect((await api.post(`${queue.path}/results/items`, { selection })).total).toBe(1);
  expect(await api.get(`${queue.path}/export`)).toMatchObject([
    { not_asked: ['problem'], missing_answers: [] },
    { not_asked: [], answers: { problem: 'tone' } },
  ]);
  expect(await api.get(`${queue.path}/export`, { format: 'csv' })).toContain(',not_asked');

  const rule = (values) => api.put(`${queue.path}/items/${first}/rulings`, { values });
  const sources = async () => (await api.get(`${queue.path}/export`, { rows: 'final' }))[0].sources;
  await expect(rule({ [queue.refs.problem]: 'facts' })).rejects.toThrow(/problem.* is asked only/);
  expect(await sources()).toEqual({ pass: 'majority', problem: 'not_asked' });
  await rule({ [queue.refs.pass]: false, [queue.refs.problem]: 'facts' });
  expect(await sources()).toEqual({ pass: 'ruling', problem: 'ruling' });
});

test('a label for a question that is not asked is refused with its line, and nothing is stored', async () => {
  const { api, load, queue } = await setUp();
  const answers = ['pass', 'problem'].map((column) => ({ column, scorer: column, annotator: 'ana' }));
  const label = (rows: string) =>
    load(`prompt,pass,problem\n${rows}`, { labels: labelOptions.parse({ queue_id: queue.id, answers }) });
  await expect(label('a,no,tone\nb,yes,tone\n')).rejects.toThrow(/Line 3: Column "problem".*asked only if/);
  expect(await api.get(`${queue.path}/export`)).toEqual([]);
  expect((await label('a,no,tone\nb,yes,\nc,no,\n')).labels).toMatchObject({ answers: { added: 4 }, incomplete: 1 });
});
