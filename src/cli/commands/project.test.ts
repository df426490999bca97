import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Client, PROJECT } from '../../server/testing/client.ts';
import { runHeddle } from '../../server/testing/heddle-process.ts';
import { scratchDir } from '../../server/testing/scratch.ts';
import { findStoredText } from '../../server/testing/stored-text.ts';
import { countCalls, testHeddle } from '../../server/testing/test-heddle.ts';

test('a project is erased from the data folder and later backups, while a server takes answers in another', async () => {
  const { api, dataDir } = await testHeddle();
  const secrets = await api.seedQueue({ calls: Array.from({ length: 300 }, () => ({ output: 'SECRET'.repeat(900) })) });
  await api.complete(secrets, secrets.itemIds[0], { good: true }, { note: 'SECRET' });
  const other = new Client(api.fetch, 'acme/other');
  const queue = await other.seedQueue();
  const erase = (...more: string[]) => runHeddle(['project', 'delete', ...more, '--data', dataDir]);

  expect(await erase(PROJECT)).toMatchObject({ code: 1, stderr: expect.stringContaining('--yes') });
  expect(await erase('no/such', '--yes')).toMatchObject({ code: 1, stderr: 'There is no project no/such.\n' });
  expect(await countCalls(api)).toBe(300);

  let isErasing = true;
  const erased = erase(PROJECT, '--yes').finally(() => (isErasing = false));
  let note = 0;
  while (isErasing) await other.complete(queue, queue.itemIds[0], { good: true }, { note: String(++note) });
  expect(await erased).toMatchObject({ code: 0, stdout: expect.not.stringContaining('still on the disk') });
  expect(await countCalls(api)).toBe(0);
  expect(await other.get(`${queue.path}/export`)).toMatchObject([{ note: String(note) }]);
  expect(await findStoredText({ dataDir }, 'SECRET')).toEqual([]);

  const backups = scratchDir();
  expect((await runHeddle(['backup', join(backups, 'copy.db'), '--data', dataDir])).code).toBe(0);
  expect(await findStoredText({ dataDir: backups }, 'SECRET')).toEqual([]);
});
