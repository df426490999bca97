import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ImportOptions, importOptions } from '../../domain/contract/imports.ts';
import { stringifyJson } from '../../domain/json/json-text.ts';
import { importFile } from '../services/import/import-file.ts';
import type { ImportWatcher } from '../services/import/store-rows.ts';
import { PROJECT } from './client.ts';
import { scratchDir } from './scratch.ts';
import { testServer } from './test-server.ts';

export const jsonl = (rows: unknown[]) => rows.map((row) => stringifyJson(row)).join('\n');

/** Starts a test server. `load` imports some content as the file `run.txt`, and `calls` reads the result. */
export async function importer() {
  const server = await testServer();
  const path = join(scratchDir(), 'file');
  const load = (content: string | Uint8Array, options: Partial<ImportOptions> = {}, watcher?: ImportWatcher) => {
    writeFileSync(path, content);
    const all = importOptions.parse({ project_id: PROJECT, file_name: 'run.txt', ...options });
    return importFile(server.contextFor(), path, all, watcher);
  };
  return { ...server, load, calls: (project_id = PROJECT) => server.api.post('/calls/stream_query', { project_id }) };
}
