import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../../server/testing/client.ts';
import { runHeddle } from '../../server/testing/heddle-process.ts';
import { JUDGE_PATH, scoreCalls } from '../../server/testing/judge-scores.ts';
import { scratchDir } from '../../server/testing/scratch.ts';
import { testServer } from '../../server/testing/test-server.ts';

test('mapped labels are imported, and their results printed as the routes give them', { timeout: 60_000 }, async () => {
  const dataDir = scratchDir();
  const { api } = await testServer({ location: { dataDir } });
  const queue = await api.seedQueue({ calls: 1, scorers: { better: { enum: ['A', 'B', 'Tie'] } } });
  const run = (...args: string[]) => runHeddle([...args, '--data', dataDir, '--project', PROJECT, '--queue', queue.id]);
  const file = join(scratchDir(), 'votes.csv');
  writeFileSync(file, 'prompt,model_a,model_b,ana\nOne,x,y,2\nTwo,x,y,a=b\nThree,x,y,?\n');
  const load = ['import', file, '--answer', 'ana=better'];
  expect((await run(...load)).stderr).toContain('--map SCORER:VALUE=ANSWER');
  const mapped = await run(...load, ...['2=B', 'a=b=Tie', '?='].flatMap((entry) => ['--map', `better:${entry}`]));
  expect(mapped.stdout).toContain('Answers: 2 added.');

  const printed = JSON.parse((await run('results')).stdout);
  expect(printed).toMatchObject(await api.get(`${queue.path}/results`));
  expect(printed.rankings).toMatchObject([{ groups: [{ models: [{ name: 'y' }, { name: 'x' }] }] }]);
  expect(printed.trend).toEqual({ unit: null, series: [] });
});

test("the queue's only judge is compared, and its values can be mapped", { timeout: 60_000 }, async () => {
  const dataDir = scratchDir();
  const { api } = await testServer({ location: { dataDir } });
  const queue = await api.seedQueue();
  for (const at of [0, 1]) await api.complete(queue, queue.itemIds[at], { good: at === 0 });
  await scoreCalls(api, queue, ['yes', 'meh', 'yes']);
  const { stdout } = await runHeddle([
    'results',
    '--data',
    dataDir,
    '--project',
    PROJECT,
    '--queue',
    queue.id,
    '--map',
    'good:meh=no',
  ]);
  const pairing = { scorer_ref: queue.refs.good, path: JUDGE_PATH, mapping: [{ from: 'meh', to: false }] };
  expect(JSON.parse(stdout).judges).toMatchObject([
    {
      comparison: await api.post(`${queue.path}/results/judge`, pairing),
      estimates: [await api.post(`${queue.path}/results/estimate`, { ...pairing, value: true }), { value: false }],
    },
  ]);
});
