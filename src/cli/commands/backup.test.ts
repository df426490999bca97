import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../../server/testing/client.ts';
import { runHeddle, runHeddleWithin } from '../../server/testing/heddle-process.ts';
import { scratchDir } from '../../server/testing/scratch.ts';
import { countCalls, endLeases, openDatabase, testHeddle, uploadRows } from '../../server/testing/test-heddle.ts';
import { testServer } from '../../server/testing/test-server.ts';

const backUp = (dataDir: string, file: string) => runHeddle(['backup', file, '--data', dataDir]);

function restore(file: string) {
  const dataDir = scratchDir();
  copyFileSync(file, join(dataDir, 'heddle.db'));
  return testHeddle(dataDir);
}

test('a backup made while answers arrive restores to one moment, accounts included', async () => {
  const heddle = await testHeddle();
  const queue = await heddle.api.seedQueue({ calls: 10, scorers: { turn: { type: 'integer' } } });
  const { api, key } = await heddle.addUser('a', 'manager');
  let turns = 0;
  const answer = async () => {
    await api.complete(queue, queue.itemIds[turns % 10], { turn: turns }, { note: `Turn ${turns}` });
    turns++;
  };
  while (turns < 10) await answer();
  const folder = scratchDir();
  const file = join(folder, "Monday's copy.db");
  let outcome;
  void backUp(heddle.dataDir, file).then((result) => (outcome = result));
  while (!outcome) await answer();

  expect(outcome).toEqual({ code: 0, stdout: expect.stringContaining(`a copy of ${heddle.dataDir}`), stderr: '' });
  expect(readdirSync(folder)).toEqual(["Monday's copy.db"]);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  const restored = await restore(file);
  const rows = await restored.api.withKey(key).get(`${queue.path}/export`);
  const kept = rows.map((row) => [row.answers.turn, row.note]).sort(([a], [b]) => a - b);
  expect(kept).toEqual(queue.itemIds.map((_, at) => [kept[0][0] + at, `Turn ${kept[0][0] + at}`]));
  await restored.api.withKey(key).complete(queue, queue.itemIds[0], { turn: 0 });
  const database = openDatabase(restored.dataDir);
  expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
  expect(database.pragma('journal_mode', { simple: true })).toBe('wal');
});

test('an import that was unfinished stays invisible in the copy, until the next import deletes it', async () => {
  const { api, store, dataDir } = await testServer();
  await api.logCalls(2);
  const file = join(scratchDir(), 'copy.db');
  const started_at = '2026-01-01T00:00:00.000000Z';
  async function* chunks() {
    yield [
      { start: { project_id: PROJECT, id: 'a', trace_id: 'a', op_name: 'op', started_at, inputs: {}, attributes: {} } },
    ];
    await backUp(dataDir, file);
  }
  await store.calls.import(PROJECT, chunks(), { userId: 'local', now: started_at });
  expect(await countCalls(api)).toBe(3);

  const restored = await restore(file);
  const hidden = openDatabase(restored.dataDir).prepare("SELECT count(*) FROM calls WHERE id = 'a'").pluck();
  expect([await countCalls(restored.api), hidden.get()]).toEqual([2, 1]);
  endLeases(restored.dataDir);
  await uploadRows(restored.api, 5);
  expect([await countCalls(restored.api), hidden.get()]).toEqual([7, 0]);
});

test('it replaces no file, and makes none from a mistyped --data', async () => {
  const { dataDir } = await testServer();
  const folder = scratchDir();
  const [old, fresh] = [join(folder, 'old.db'), join(folder, 'new.db')];
  writeFileSync(old, 'Last week');
  const refusals = [
    [dataDir, old, `${old} exists already; choose another name.`],
    [dataDir, join(folder, 'absent', 'new.db'), `there is no folder ${join(folder, 'absent')}.`],
    [join(folder, 'typo'), fresh, 'there is no Heddle data in that folder; check --data.'],
  ];
  for (const [data, file, cause] of refusals) {
    expect(await backUp(data, file)).toEqual({ code: 1, stdout: '', stderr: `${data} was not backed up: ${cause}\n` });
  }
  expect(readdirSync(folder)).toEqual(['old.db']);
  expect(readFileSync(old, 'utf8')).toBe('Last week');
});

test.runIf(process.platform === 'linux')('a backup that does not fit leaves no file', async () => {
  const { dataDir } = await testServer();
  const folder = scratchDir();
  const file = join(folder, 'copy.db');
  expect(await runHeddleWithin(50_000, ['backup', file, '--data', dataDir])).toMatchObject({
    code: 1,
    stderr: `${dataDir} was not backed up: there is no room for ${file}.\n`,
  });
  expect(readdirSync(folder)).toEqual([]);
});
