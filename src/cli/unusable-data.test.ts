import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../server/testing/client.ts';
import { runHeddle } from '../server/testing/heddle-process.ts';
import { scratchDir } from '../server/testing/scratch.ts';
import { openDatabase } from '../server/testing/test-heddle.ts';
import { testServer } from '../server/testing/test-server.ts';

const NEWER = /^[^\n]*heddle\.db was written by a newer Heddle \(format 999; [^\n]*upgrade Heddle to open it\.\n$/;
const FOREIGN = /^[^\n]*: heddle\.db is not a Heddle database\.\n$/;

function everyCommand(): string[][] {
  const dir = scratchDir();
  writeFileSync(join(dir, 'rows.csv'), 'prompt\nHi\n');
  return [
    ['serve', '--port', '0'],
    ['backup', join(dir, 'copy.db')],
    ['copy', '--to', 'http://127.0.0.1:1'],
    ['import', join(dir, 'rows.csv'), '--project', PROJECT],
    ['label', join(dir, 'rows.csv'), '--port', '0', '--no-open'],
    ['export', '--project', PROJECT],
    ['results', '--project', PROJECT, '--queue', 'any'],
    ['pull', '--project', PROJECT, '--from', 'http://127.0.0.1:1'],
    ['push', '--project', PROJECT, '--queue', 'any', '--to', 'http://127.0.0.1:1'],
    ['project', 'delete', PROJECT, '--yes'],
    ['user', 'add', 'a', '--role', 'admin'],
    ['user', 'reset', 'a'],
  ];
}

/** The `-shm` file holds no data: it is an index of the log, which any reader builds afresh. */
function bytesIn(dataDir: string) {
  const names = readdirSync(dataDir).filter((name) => !name.endsWith('-shm'));
  return names.map((name) => [name, readFileSync(join(dataDir, name), 'base64')]);
}

async function expectRefused(dataDir: string, commands: string[][], sentence: RegExp) {
  const before = bytesIn(dataDir);
  for (const args of commands) {
    const stderr = expect.stringMatching(sentence);
    expect(await runHeddle([...args, '--data', dataDir]), args[0]).toEqual({ code: 1, stdout: '', stderr });
    expect(bytesIn(dataDir), args[0]).toEqual(before);
  }
}

async function newerData() {
  const { api, store, dataDir } = await testServer();
  await api.seedQueue();
  openDatabase(dataDir).exec('PRAGMA user_version = 999').close();
  return { store, dataDir };
}

test('data from a newer Heddle is refused untouched by every command', async () => {
  const { store, dataDir } = await newerData();
  await store.close();
  const listed = (await runHeddle(['--help'])).stdout.match(/(?<=^ {2})(?!help)\w+/gm);
  expect(new Set(everyCommand().map(([name]) => name))).toEqual(new Set(listed));
  await expectRefused(dataDir, everyCommand(), NEWER);
  expect(readdirSync(dataDir)).toEqual(['heddle.db']);
});

test('so is that of a newer Heddle that was killed, whose last writes are in the log alone', async () => {
  const { dataDir } = await newerData();
  const killed = scratchDir();
  for (const name of readdirSync(dataDir)) copyFileSync(join(dataDir, name), join(killed, name));
  await expectRefused(killed, everyCommand().slice(0, 2), NEWER);
});

test.each([
  ['text', (dir: string) => writeFileSync(join(dir, 'heddle.db'), 'prompt,response\n'.repeat(100))],
  ["another program's database", (dir: string) => openDatabase(dir).exec('CREATE TABLE recipes (name)').close()],
])('%s is refused untouched', async (_, write) => {
  const dataDir = scratchDir();
  write(dataDir);
  await expectRefused(dataDir, everyCommand().slice(0, 2), FOREIGN);
});
