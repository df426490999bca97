import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../../server/testing/client.ts';
import { runHeddle } from '../../server/testing/heddle-process.ts';
import { scratchDir } from '../../server/testing/scratch.ts';
import { testHeddle } from '../../server/testing/test-heddle.ts';

const { HEDDLE_CORPUS: corpus = '' } = process.env;

async function setUp() {
  const dir = scratchDir();
  const { api } = await testHeddle(dir);
  const scorer_ref = await api.createScorer('better', { enum: [0, 1, 2] });
  const { id } = await api.post('/annotation_queues', { name: 'Pairs', scorer_refs: [scorer_ref] });
  const load = (...args: string[]) =>
    runHeddle(['import', ...args, '--queue', id, '--data', dir, '--project', PROJECT]);
  return { dir, api, scorer_ref, load, path: `/annotation_queues/${id}` };
}

test('labels are imported by flags, and a refusal names the one that gets past it', { timeout: 60_000 }, async () => {
  const { dir, api, load, path } = await setUp();
  const file = join(dir, 'rated.csv');
  writeFileSync(file, 'prompt,ana,second\nHi,0,2\n');
  const flags = [file, '--answer', 'ana=better', '--answer', 'second=better:Bo B'];
  expect((await load(...flags)).stderr).toMatch(/up to 2 annotators[^]*--extras raise/);
  expect((await load(...flags, '--extras', 'raise')).stdout).toContain('Answers: 2 added.');
  expect((await api.get(`${path}/export`)).map((row) => [row.annotator, row.answers.better])).toEqual([
    ['ana', 0],
    ['Bo B', 2],
  ]);
});

test.skipIf(!corpus)("PandaLM's files give its known agreement and accuracy", { timeout: 180_000 }, async () => {
  const { api, scorer_ref, load, path } = await setUp();
  const answers = [1, 2, 3].flatMap((number) => ['--answer', `annotator${number}=better`]);
  expect(await load(join(corpus, 'labels/pandalm-human.json'), ...answers, '--extras', 'raise')).toMatchObject({
    code: 0,
  });
  const [{ alpha, pairs }] = (await api.get(`${path}/agreement`)).scorers;
  expect([...pairs.map((pair) => pair.cohen_kappa), alpha].map((figure) => figure.toFixed(6))).toEqual([
    '0.852023',
    '0.878944',
    '0.861661',
    '0.864221',
  ]);

  const judged = await load(
    join(corpus, 'labels/pandalm-judge-gpt35.json'),
    '--key',
    'idx',
    '--judge',
    'gpt_result=gpt35',
  );
  expect(judged.stdout).toContain("Judges' scores: 999 added.");
  const { classification } = await api.post(`${path}/results/judge`, {
    scorer_ref,
    path: 'feedback.[wandb.runnable.gpt35].payload.output',
    mapping: ['Tie', 'garbage'].map((from) => ({ from, to: 0 })),
  });
  expect(classification.accuracy.value.toFixed(6)).toBe('0.710711');
});
