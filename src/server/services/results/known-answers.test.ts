// HEDDLE_CORPUS names a folder with agreement-known-answers.json and the public label sets that it describes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { groupBy } from '../../../domain/group-by.ts';
import { labelOptions } from '../../../domain/imports/label-options.ts';
import { type Cell, cohenKappa } from '../../../domain/statistics/cohen.ts';
import { exactAgreement } from '../../../domain/statistics/exact-agreement.ts';
import { krippendorffAlpha, LEVELS } from '../../../domain/statistics/krippendorff.ts';
import { importer } from '../../testing/importer.ts';
import { JUDGE_PATH, scoreCalls } from '../../testing/judge-scores.ts';
import { testServer } from '../../testing/test-server.ts';

const { HEDDLE_CORPUS: corpus = '' } = process.env;
const read = (name: string): string => readFileSync(join(corpus, name), 'utf8');
const known = () => JSON.parse(read('agreement-known-answers.json'));
const realCase = (name: string) => known().real_data.find(({ id }) => id === name);

/** Heddle has no ratio level. */
function expectKnown({ id, results }, found: Record<string, number | null>): void {
  for (const { statistic, computed } of results.filter((result) => result.statistic !== 'alpha_ratio')) {
    expect(found[statistic]?.toFixed(6), `${id}: ${statistic}`).toBe(computed.toFixed(6));
  }
}

function ratingsOf(textbook): number[][] {
  const { coders_by_units: coders, units_by_category_counts: counts, confusion } = textbook;
  if (coders) return coders[0].map((_, unit) => coders.flatMap((coder) => coder[unit] ?? []));
  if (counts) return counts.map((unit) => unit.flatMap((count, category) => new Array(count).fill(category)));
  return (
    textbook.units_by_ratings ?? confusion.flatMap((row, a) => row.flatMap((count, b) => new Array(count).fill([a, b])))
  );
}

describe.skipIf(!corpus)('to six decimals', () => {
  test('the textbook cases', () => {
    for (const textbook of known().textbook) {
      const items = ratingsOf(textbook).filter((ratings) => ratings.length > 1);
      const used = [...new Set(items.flat())].sort((a, b) => a - b);
      const cells = items.map(([a = 0, b = 0]): Cell => [a, b, 1]);
      const ranked = cells.map(([a, b]): Cell => [used.indexOf(a), used.indexOf(b), 1]);
      const weighted = (['linear', 'quadratic'] as const).flatMap((weights) => [
        [`kappa_${weights}`, cohenKappa(cells, weights)],
        [`kappa_${weights}_full_scale_1_6`, cohenKappa(cells, weights)],
        [`kappa_${weights}_observed_categories`, cohenKappa(ranked, weights)],
      ]);
      expectKnown(textbook, {
        ...Object.fromEntries(LEVELS.map((level) => [`alpha_${level}`, krippendorffAlpha(items, level).value])),
        ...Object.fromEntries(weighted),
        fleiss_kappa: exactAgreement(items, used.length).fleiss,
        cohen_kappa: cohenKappa(cells),
      });
    }
  });

  test("HANNA's skewed labels", () => {
    const rows: Record<string, string>[] = parse(read('labels/hanna-user-study.csv'), { columns: true });
    const units = [...groupBy(rows, (row) => `${row['Input.story_id']} ${row['Input.explanation']}`).values()];
    const figures = Object.keys(rows[0] ?? {}).flatMap((column) => {
      const name = /-(\w+)\.1$/.exec(column)?.[1];
      const items = units.map((unit) => unit.map((row) => Number(row[column])));
      return name
        ? [
            [`gwet_ac1_${name}`, exactAgreement(items, 2).gwet],
            [`alpha_nominal_${name}`, krippendorffAlpha(items, 'nominal').value],
          ]
        : [];
    });
    expectKnown(realCase('hanna-user-study'), Object.fromEntries(figures));
  });

  test("PandaLM's annotators and judge, through the API", { timeout: 120_000 }, async () => {
    const { api, signUp } = await testServer();
    const rows = JSON.parse(read('labels/pandalm-human.json'));
    const queue = await api.seedQueue({
      calls: rows.length,
      scorers: { better: { enum: [0, 1, 2] } },
      annotators_per_item: 3,
    });
    await scoreCalls(
      api,
      queue,
      JSON.parse(read('labels/pandalm-judge-gpt35.json')).map((row) => row.gpt_result),
    );
    const manager = await signUp('manager', 'manager');
    for (const name of ['annotator1', 'annotator2', 'annotator3']) {
      const annotator = await signUp(name, 'annotator');
      for (const [at, itemId] of queue.itemIds.entries())
        await annotator.complete(queue, itemId, { better: rows[at][name] });
    }

    const [{ pairs, alpha, fleiss_kappa }] = (await manager.get(`${queue.path}/agreement`)).scorers;
    const kappas = pairs.map(({ a, b, cohen_kappa }) => [`cohen_kappa_${a.at(-1)}_${b.at(-1)}`, cohen_kappa]);
    expectKnown(realCase('pandalm-humans'), { ...Object.fromEntries(kappas), alpha_nominal: alpha, fleiss_kappa });

    const compare = (...ties: string[]) =>
      manager.post(`${queue.path}/results/judge`, {
        scorer_ref: queue.refs.better,
        path: JUDGE_PATH,
        mapping: ties.map((from) => ({ from, to: 0 })),
      });
    const [{ matrix, classification: all }, dropped] = [await compare('Tie', 'garbage'), await compare('Tie')];
    const judged = realCase('pandalm-gpt35-vs-majority');
    const { alt_test: alt } = await compare('Tie', 'garbage');
    expect(alt).toMatchObject({ annotators: 3, won: 0, advantage: expect.closeTo(0.755422, 6) });
    expect(alt.p_values.map(({ p }) => p.toFixed(6)).sort()).toEqual(['0.872484', '0.943700', '0.969707']);
    expect(matrix).toEqual(judged.confusion_human_rows);
    expectKnown(judged, {
      accuracy: all.accuracy.value,
      macro_precision: all.precision.value,
      macro_recall: all.recall.value,
      macro_f1: all.f1.value,
      cohen_kappa: all.kappa.value,
      accuracy_garbage_dropped: dropped.classification.accuracy.value,
      cohen_kappa_garbage_dropped: dropped.classification.kappa.value,
      accuracy_garbage_as_wrong:
        (dropped.classification.accuracy.value * dropped.compared) / (dropped.compared + dropped.left_out.unfit),
    });
  });
});

test.skipIf(!corpus)("LLMFAO's votes give the strengths that its author published", async () => {
  const { api, load } = await importer();
  const queue = await api.seedQueue({ calls: 1, scorers: { better: { type: 'string', enum: ['A', 'B', 'Tie'] } } });
  const mapping = [
    { from: 'left', to: 'A' },
    { from: 'right', to: 'B' },
  ];
  const labels = labelOptions.parse({
    queue_id: queue.id,
    answers: [{ column: 'winner', scorer: 'better', mapping }],
    annotator_column: 'worker',
    extras: 'raise',
  });
  await load(read('votes/llmfao-votes.csv'), { input: ['id'], guess: false, labels });
  const { items, groups } = await api.post(`${queue.path}/results/ranking`, { scorer_ref: queue.refs.better });
  expect([items, groups.length, groups[0].smoothed]).toEqual([2139, 1, false]);
  const [first, second, third] = groups[0].models;
  expect([first, second, third].map(({ name, strength }) => [name, strength])).toEqual([
    ['GPT 4', expect.closeTo(0.041215, 5)],
    [expect.stringContaining('Platypus-2'), expect.closeTo(0.029233, 5)],
    ['command', expect.closeTo(0.028852, 5)],
  ]);
  expect(first.interval[0]).toBeLessThan(first.rating);
});
