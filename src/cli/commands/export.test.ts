import { expect, test } from 'vitest';
import { PROJECT } from '../../server/testing/client.ts';
import { runHeddle } from '../../server/testing/heddle-process.ts';
import { scratchDir } from '../../server/testing/scratch.ts';
import { testServer } from '../../server/testing/test-server.ts';

test('training examples go to standard output, and what was left out to standard error', async () => {
  const dataDir = scratchDir();
  const { api } = await testServer({ location: { dataDir } });
  const queue = await api.seedQueue({ scorers: { fixed: { type: 'string', 'x-corrects': 'output' } } });
  await api.complete(queue, queue.itemIds[0], { fixed: 'Better.' });
  const command = ['export', '--data', dataDir, '--project', PROJECT, '--queue', queue.id];
  expect(await runHeddle([...command, '--rows', 'chat'])).toMatchObject({
    code: 0,
    stdout: '{"messages":[{"role":"user","content":"Question 1"},{"role":"assistant","content":"Better."}]}\n',
    stderr: 'Examples written: 1.\nLeft out: 2. Nobody has answered this question.\n',
  });
});
