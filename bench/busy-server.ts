import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { finished, pipeline } from 'node:stream/promises';
import { v4 as uuid } from 'uuid';
import { conversation, PROJECT } from './data.ts';
import { type Figure, measureMs } from './figures.ts';
import type { SeededData } from './seed.ts';
import type { Api } from './server.ts';

const IMPORTED_ROWS = 50_000;

/**
 * Runs an import, an export and a search repeatedly, until the returned function is called. That function reports their
 * speed, because giving annotators priority must not starve other work.
 */
export async function keepBusy(api: Api, { dataDir }: SeededData): Promise<() => Promise<Figure[]>> {
  const file = join(dataDir, 'import.jsonl');
  await pipeline(function* () {
    for (let number = 0; number < IMPORTED_ROWS; number++) yield `${JSON.stringify(conversation(-number))}\n`;
  }, createWriteStream(file));

  const stopped = new AbortController();
  const { signal } = stopped;
  /** Repeats `work` until stopped, and returns how long the first round took. */
  const repeat = async (work: () => Promise<unknown>): Promise<number> => {
    const first = await measureMs(work);
    while (!signal.aborted) await work();
    return first;
  };
  let exported = 0;
  const started = performance.now();
  const all = Promise.all([
    repeat(async () => {
      const path = `/calls/import?project_id=${PROJECT}&file_name=${uuid()}.jsonl`;
      await finished((await api.send('POST', path, createReadStream(file))).resume());
    }),
    repeat(() => api.post('/calls/query_stats', { search: `nowhere ${uuid()}` })),
    repeat(async () => {
      const download = await api.send('GET', `/calls/export?project_id=${PROJECT}`);
      download.on('data', (bytes: Buffer) => (exported += bytes.length));
      await finished(download, { signal }).catch((error: unknown) => {
        if (!signal.aborted) throw error;
        download.destroy();
      });
    }),
  ]);
  return async () => {
    const exportRate = exported / 1000 / (performance.now() - started);
    stopped.abort();
    const [importMs, searchMs] = await all;
    return [
      {
        what: `Meanwhile, the import of ${IMPORTED_ROWS.toLocaleString('en')} rows`,
        value: importMs / 1000,
        unit: 's',
      },
      { what: 'Meanwhile, the export', value: exportRate, unit: 'MB/s' },
      { what: 'Meanwhile, the search', value: searchMs / 1000, unit: 's' },
    ];
  };
}
