import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Database } from '../store/sqlite/engine/binding.ts';
import { type Client, PROJECT } from './client.ts';
import { serveHeddle } from './heddle-process.ts';
import { scratchDir } from './scratch.ts';

/** Starts a real `heddle serve` that stops when the test ends. */
export async function testHeddle(dataDir = scratchDir(), env: Record<string, string> = {}) {
  const heddle = await serveHeddle(dataDir, [], env);
  onTestFinished(async () => void (await heddle.stop('SIGKILL')));
  return heddle;
}

/** Opens the store's file, to check what no route shows. */
export function openDatabase(dataDir: string): Database {
  const database = new Database(join(dataDir, 'heddle.db'));
  onTestFinished(() => void database.close());
  return database;
}

/** Spares a test the wait until an interrupted import counts as abandoned. */
export function endLeases(dataDir: string): void {
  openDatabase(dataDir).exec('UPDATE open_batches SET lease_until = 0').close();
}

/** Imports a file of this many rows, each of about `bytes`. */
export async function uploadRows(api: Client, rows: number, bytes = 0) {
  const body = Array.from({ length: rows }, (_, at) => `{"prompt":"${`Row ${at}`.padEnd(bytes)}"}\n`).join('');
  const response = await api.fetch(`/calls/import?project_id=${PROJECT}&file_name=rows.jsonl`, {
    method: 'POST',
    body,
  });
  return { status: response.status, body: await response.json() };
}

export async function countCalls(api: Client): Promise<number> {
  return (await api.post('/calls/query_stats')).count;
}
