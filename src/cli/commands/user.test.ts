import { expect, onTestFinished, test } from 'vitest';
import { PROJECT } from '../../server/testing/client.ts';
import { runHeddle, serveHeddle } from '../../server/testing/heddle-process.ts';
import { scratchDir } from '../../server/testing/scratch.ts';

test('user add turns log-in on in a running server, and --adopt takes over the solo work', async () => {
  const heddle = await serveHeddle(scratchDir());
  onTestFinished(() => heddle.stop().then());
  const queue = await heddle.api.seedQueue();
  await heddle.api.complete(queue, queue.itemIds[0], { good: true });
  const annotator = await heddle.addUser('Annotator', 'annotator', '--adopt');
  expect((await heddle.api.send('GET', queue.path)).status).toBe(401);
  expect((await annotator.api.post(`${queue.path}/history`)).entries).toHaveLength(1);
  expect(await heddle.api.post('/links/read', { token: annotator.link.split('#')[1] })).toMatchObject({
    name: 'Annotator',
  });

  const add = (...args: string[]) => runHeddle(['user', 'add', '--data', heddle.dataDir, '--role', 'manager', ...args]);
  expect(await add('annotator', '--project', PROJECT)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('taken'),
  });
  expect(await add('Other', '--project', PROJECT, '--adopt')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('solo'),
  });
  await add('annotator', '--project', 'other/project');
  expect((await annotator.api.post('/projects/query')).projects).toHaveLength(2);
  expect((await heddle.stop()).log).not.toContain(annotator.key);
});
