import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { expect, test } from 'vitest';
import { labelOptions } from '../../../domain/imports/label-options.ts';
import { buildMarksSchema } from '../../../domain/marks/marks-schema.ts';
import { PROJECT } from '../../testing/client.ts';
import { importer, jsonl } from '../../testing/importer.ts';
import { testServer } from '../../testing/test-server.ts';

const output = '😀 one two.';
const words = (start, end, label?) => ({
  path: 'output',
  start,
  end,
  text: [...output].slice(start, end).join(''),
  ...(label && { label }),
});
const toCsv = (rows) => stringify(rows, { header: true });
const scorers = { claims: buildMarksSchema('output', ['Wrong', 'Vague']) };

test('a mark that does not match the logged string is refused by name on every route', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({ calls: [{ inputs: { question: 'Why?' }, output }], scorers });
  const [item, ref] = [`${queue.path}/items/${queue.itemIds[0]}`, queue.refs.claims];
  await api.complete(queue, queue.itemIds[0], { claims: [words(2, 5), { path: 'output' }] });
  for (const [mark, reason] of [
    [{ ...words(3, 6), text: 'one' }, 'does not match its text: "output" has "ne " from 3 to 6, not "one".'],
    [{ ...words(6, 10), end: 99 }, 'does not match its text'],
    [{ path: 'output', start: 2 }, 'needs all of start, end and text'],
    [{ path: 'inputs.question' }, 'is on "inputs.question", which is outside output.'],
    [{ path: 'output.missing' }, 'is on "output.missing", where nothing is shown.'],
  ]) {
    const value = [words(0, 1), mark];
    const about = { weave_ref: `weave:///${PROJECT}/call/${queue.callIds[0]}`, annotation_ref: ref };
    for (const { status, body } of [
      await api.send('POST', `${item}/submit`, {
        submission_id: crypto.randomUUID(),
        annotation_state: 'completed',
        answers: { [ref]: value },
      }),
      await api.send('POST', '/feedback/create', {
        ...about,
        feedback_type: 'wandb.annotation.claims',
        payload: { value },
      }),
      await api.send('PUT', `${item}/rulings`, { values: { [ref]: value } }),
    ]) {
      expect([status, body.reason]).toEqual([400, expect.stringContaining(`"claims" is invalid. Mark 2 ${reason}`)]);
    }
  }
  expect((await api.get(item)).work[0].answers[ref]).toEqual([words(2, 5), { path: 'output' }]);
  expect((await api.post('/feedback/query')).result).toHaveLength(1);
});

test('an annotator’s refusal is the same whatever a hidden field holds', async () => {
  const { api, signUp } = await testServer();
  const calls = [
    { output: { reply: 'Hi', secret: 'abc' } },
    { output: { reply: 'Hi', secret: 'xyz' } },
    { output: { reply: 'Hi' } },
  ];
  const queue = await api.seedQueue({ calls, scorers, display_fields: ['output.reply'] });
  const annotator = await signUp('ana', 'annotator');
  const value = [{ path: 'output.secret', start: 0, end: 3, text: 'abc' }];
  for (const [at, itemId] of queue.itemIds.entries()) {
    const refusal = 'Mark 1 is on \\"output.secret\\", where nothing is shown.';
    await expect(annotator.complete(queue, itemId, { claims: value })).rejects.toThrow(refusal);
    const about = { weave_ref: `weave:///${PROJECT}/call/${queue.callIds[at]}`, annotation_ref: queue.refs.claims };
    await expect(
      annotator.post('/feedback/create', { ...about, feedback_type: 'wandb.annotation.claims', payload: { value } }),
    ).rejects.toThrow(refusal);
  }
  await annotator.complete(queue, queue.itemIds[0], {
    claims: [{ path: 'output.reply', start: 0, end: 2, text: 'Hi' }],
  });
});

test('imported marks are checked, measured, merged, filtered and exported', async () => {
  const { api, load } = await importer();
  const queue = await api.seedQueue({ calls: [{ attributes: { n: 1 }, output }], scorers, annotators_per_item: 2 });
  const answers = ['ana', 'bo'].map((name) => ({ column: name, scorer: 'claims', annotator: name }));
  const label = (rows, more = {}) =>
    load(toCsv(rows), { labels: labelOptions.parse({ queue_id: queue.id, answers, ...more }) });
  const wrong = { ana: [{ start: 3, text: 'one' }], bo: [] };
  await expect(label([{ question: 'A', output, ...wrong }])).rejects.toThrow(
    'Line 2: Column "ana": Mark 1 does not match',
  );
  await expect(label([{ n: 1, ...wrong }], { key_column: 'n' })).rejects.toThrow(
    'Line 2: Column "ana": Mark 1 does not match',
  );
  await label([{ n: 1, ana: [words(2, 9, 'Wrong')], bo: [{ start: 2, text: 'one', label: 'wrong' }] }], {
    key_column: 'n',
  });
  await label([
    { question: 'B', output, ana: [], bo: 'none' },
    { question: 'C', output, ana: [{ path: 'output' }], bo: [words(0, 5, 'Vague')] },
  ]);

  const [agreement] = (await api.get(`${queue.path}/agreement`)).scorers;
  expect(agreement).toMatchObject({ items: 3, differing: 2 });
  expect(agreement.mean_iou).toBeCloseTo((3 / 7 + 1 + 5 / 10) / 3, 12);
  // Of 60 ratings 25 are marks, and 9 characters are marked by one person only.
  expect(agreement.alpha).toBeCloseTo(1 - (18 * 59) / (2 * 25 * 35), 12);
  const finals = await api.get(`${queue.path}/export`, { rows: 'final' });
  expect(finals.map((row) => row.answers.claims)).toEqual([[words(2, 5, 'Wrong')], [], [words(0, 5)]]);

  const { buckets, groups } = (await api.get(`${queue.path}/results`)).scorers[0].distribution;
  expect(buckets.map((bucket, at) => [bucket.label, groups[0].counts[at]])).toEqual([
    ['Wrong', 2],
    ['Vague', 1],
    ['No label', 1],
    ['None', 2],
  ]);
  const scorer_ref = queue.refs.claims;
  for (const [at, { match }] of buckets.entries()) {
    const grid = await api.post(`${queue.path}/items/grid`, { answers: [{ scorer_ref, value: match.value }] });
    const listed = await api.post(`${queue.path}/results/items`, { selection: { kind: 'answers', scorer_ref, match } });
    for (const { rows } of [grid, listed]) expect(rows.map((row) => row.position)).toEqual([[1, 3, 3, 2][at]]);
  }
});

// HEDDLE_CORPUS names a folder with public span annotations of 12 texts, each by 28 or 29 people.
const { HEDDLE_CORPUS: corpus = '' } = process.env;

test.skipIf(!corpus)('public span annotations give their known overlap and alpha', async () => {
  const read = (name) =>
    readFileSync(join(corpus, 'spans', name), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const getKey = (row) => `${row.dataset} ${row.example_idx} ${row.setup_id.replaceAll('.', '-')}`;
  const { api, load } = await importer();
  const calls = read('d2t-outputs.jsonl').map((row) => ({ attributes: { key: getKey(row) }, output: row.output }));
  const queue = await api.seedQueue({
    calls,
    scorers: { errors: buildMarksSchema('output', []) },
    annotators_per_item: 29,
  });
  const rows = read('d2t-marks.jsonl').map((row) => ({
    key: getKey(row),
    person: `group ${row.annotator_group}`,
    errors: row.annotations.map(({ start, text, type }) => ({ start, text, label: String(type) })),
  }));
  const answers = [{ column: 'errors', scorer: 'errors' }];
  await load(jsonl(rows), {
    labels: labelOptions.parse({ queue_id: queue.id, key_column: 'key', annotator_column: 'person', answers }),
  });
  const [{ items, mean_iou, alpha }] = (await api.get(`${queue.path}/agreement`)).scorers;
  expect([items, mean_iou.toFixed(6), alpha.toFixed(6)]).toEqual([12, '0.442346', '0.446880']);
});
