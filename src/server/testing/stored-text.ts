import { createClient } from '@clickhouse/client';
import type { StoreLocation } from '../store/store.ts';
import { runProgram } from './heddle-process.ts';

const GREP = `
  const { readdirSync, readFileSync } = require('node:fs');
  const [dir, text] = process.argv.slice(1);
  console.log(JSON.stringify(readdirSync(dir).filter((name) => readFileSync(dir + '/' + name).includes(text))));`;

/**
 * Finds where a text is physically stored: in the files of a folder, or in ClickHouse's tables, including deleted rows.
 * Another process reads the files, because closing one here would drop SQLite's locks on it.
 */
export async function findStoredText(location: StoreLocation, text: string): Promise<string[]> {
  if ('dataDir' in location)
    return JSON.parse((await runProgram(process.execPath, ['-e', GREP, location.dataDir, text])).stdout);
  const client = createClient({ url: location.clickhouse });
  const column = async (query: string) =>
    (await (await client.query({ query, query_params: { text }, format: 'JSONCompactEachRow' })).json()).flat();
  const holding: string[] = [];
  for (const table of (await column('SHOW TABLES')) as string[]) {
    const row = table === 'contents' ? 'concat(project_id, base64Decode(base64))' : 'toString(tuple(*))';
    const rows = await column(`SELECT 1 FROM ${table} WHERE position(${row}, {text:String}) > 0 LIMIT 1
      SETTINGS apply_deleted_mask = 0, apply_patch_parts = 0`);
    if (rows.length > 0) holding.push(table);
  }
  await client.close();
  return holding;
}
