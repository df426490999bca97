// Has a release write one store and read it back.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stringifyJson } from '../../src/domain/json/json-text.ts';
import { Client, PROJECT } from '../../src/server/testing/client.ts';
import { captureBrowser } from './capture-browser.ts';
import { listReads } from './list-reads.ts';
import { sendRead } from './reads.ts';
import { seedStore, withKeys } from './seed-store.ts';
import { dumpStore } from './store-dumps.ts';

const asJson = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** Returns the files' contents by name. The store is on SQLite, unless `clickhouse` names an empty database. */
export async function pinStore(build: string, clickhouse?: string): Promise<Record<string, string>> {
  const kind = clickhouse ? 'clickhouse' : 'sqlite';
  const dataDir = mkdtempSync(join(tmpdir(), 'heddle-pin-'));
  const command = (...args: string[]) => [join(build, 'dist/cli/main.js'), ...args, '--data', dataDir];
  const env = { ...process.env, HEDDLE_CLICKHOUSE_URL: '', HEDDLE_LOG_LEVEL: 'warn' };
  const run = (...args: string[]) => execFileSync(process.execPath, command(...args), { env, stdio: 'pipe' });
  writeFileSync(join(dataDir, 'first.csv'), 'prompt,reply\nThe first question,The first answer\n');
  run('import', join(dataDir, 'first.csv'), '--project', PROJECT);
  // A database that began as a copy also has rows in `heddle_copy`.
  if (clickhouse) run('copy', '--to', clickhouse);

  const server = spawn(process.execPath, command('serve', '--port', '0'), {
    env: { ...env, HEDDLE_CLICKHOUSE_URL: clickhouse ?? '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const { value: url } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const api = new Client((path, init) => fetch(url + path, init));
    const seeded = await seedStore(api);
    const people = withKeys(api, seeded.keys);
    const browser = clickhouse ? undefined : await captureBrowser(url, people);
    const readAt = new Date().toISOString();
    let reads = '';
    for (const read of await listReads(people, seeded)) {
      reads += `${stringifyJson({ ...read, reply: await sendRead(people, read) })}\n`;
    }
    return {
      [`${kind}.json`]: asJson({ ...seeded, readAt }),
      [`${kind}.sql`]: await dumpStore(clickhouse ? { clickhouse } : { dataDir }),
      [`${kind}-reads.jsonl`]: reads,
      ...(browser && { 'browser.json': asJson(browser) }),
    };
  } finally {
    server.kill();
    await exited;
    rmSync(dataDir, { recursive: true });
  }
}
