// HEDDLE_CORPUS names a folder with PandaLM's labels and its judge's scores.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sampler } from '../../../domain/random.ts';
import { estimateMean, estimateShare } from '../../../domain/statistics/queue-estimate.ts';
import { studentReach } from '../../../domain/statistics/student.ts';
import { JUDGE_PATH, scoreCalls } from '../../testing/judge-scores.ts';
import { testServer } from '../../testing/test-server.ts';

const { HEDDLE_CORPUS: corpus = '' } = process.env;
const read = (name: string) => JSON.parse(readFileSync(join(corpus, 'labels', name), 'utf8'));

function readItems(): { idx: number; majority: number; judge: string }[] {
  const scores = read('pandalm-judge-gpt35.json');
  return read('pandalm-human.json').map(({ idx, annotator1: a, annotator2: b, annotator3: c }, at) => ({
    idx,
    majority: a === b ? a : c,
    judge: scores[at].gpt_result,
  }));
}

describe.skipIf(!corpus)('estimates on PandaLM', () => {
  test('every fifth item gives the known share and mean, through the API', { timeout: 120_000 }, async () => {
    const { api } = await testServer();
    const items = readItems();
    const queue = await api.seedQueue({
      calls: items.length,
      scorers: { better: { enum: [0, 1, 2] }, first: { type: 'number' } },
    });
    await scoreCalls(
      api,
      queue,
      items.map(({ judge }) => judge),
    );
    for (const [at, { idx, majority }] of items.entries())
      if (idx % 5 === 0)
        await api.complete(queue, queue.itemIds[at], { better: majority, first: Number(majority === 1) });
    const estimate = (request: object, ...zeros: string[]) =>
      api.post(`${queue.path}/results/estimate`, {
        ...request,
        path: JUDGE_PATH,
        mapping: zeros.map((from) => ({ from, to: 0 })),
      });

    const share = await estimate({ scorer_ref: queue.refs.better, value: 1 }, 'Tie', 'garbage');
    expect([share.estimate, share.low, share.high].map((one) => one.toFixed(6))).toEqual([
      '0.397290',
      '0.345465',
      '0.451526',
    ]);
    expect(share).toMatchObject({ labelled: 200, total: 999, random: false });
    const mean = await estimate({ scorer_ref: queue.refs.first }, 'Tie', 'garbage', '2');
    const error = (mean.high - mean.estimate) / studentReach(198);
    expect([mean.estimate.toFixed(6), error.toFixed(6)]).toEqual(['0.397290', '0.027188']);
  });

  test.each([
    ['share', 1, 100],
    ['share', 2, 100],
    ['share', 0, 100],
    ['mean', 1, 100],
    ['mean', 2, 100],
    ['mean', 0, 100],
  ])('the %s of %i is within 92 to 98 of 100 intervals at %i labels', { timeout: 60_000 }, (figure, answer, size) => {
    const RUNS = 1000;
    const convert = figure === 'share' ? Boolean : Number;
    const items = readItems().map(({ majority, judge }) => ({
      label: convert(majority === answer),
      score: convert((Number(judge) || 0) === answer),
    }));
    const truth = items.filter(({ label }) => label).length / items.length;
    let held = 0;
    for (let seed = 1; seed <= RUNS; seed++) {
      const isTaken = sampler(items.length, { size, seed });
      const sample = items.map(({ label, score }) => ({ label: isTaken() ? label : undefined, score }));
      const { interval } = (figure === 'share' ? estimateShare : estimateMean)(sample);
      if (interval && interval[0] <= truth && truth <= interval[1]) held++;
    }
    expect(held / RUNS).toBeGreaterThanOrEqual(0.92);
    expect(held / RUNS).toBeLessThanOrEqual(0.98);
  });
});
