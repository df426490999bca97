// Measures each store with the same data, and one user at a time.
import { execFileSync } from 'node:child_process';
import { Annotator } from './annotators.ts';
import { type Figure, percentile, measureMs, measureMedianMs } from './figures.ts';
import { callsByScore } from './manager.ts';
import { HUMAN_SCORE, type SeededData } from './seed.ts';
import { onSeededServer } from './server-figures.ts';
import { Api, HEDDLE, startServer } from './server.ts';

const ITEMS = 30;

async function* measureStore(store: string, url: string, seeded: SeededData): AsyncGenerator<Figure> {
  const ms = (what: string, value: number): Figure => ({ what: `${store}: ${what}`, value, unit: 'ms' });
  const annotator = new Annotator(url, seeded, 0);
  const [claims, submits]: [number[], number[]] = [[], []];
  while (submits.length < ITEMS) {
    claims.push(await measureMs(() => annotator.claim()));
    submits.push(await measureMs(() => annotator.submit()));
  }
  yield ms('claim', percentile(claims, 0.5));
  yield ms('submit', percentile(submits, 0.5));
  const api = new Api(url, seeded.manager);
  yield ms('calls filtered and sorted by a score', await measureMedianMs(callsByScore(api, HUMAN_SCORE, 4), 3));
  const query = { $expr: { $eq: [{ $getField: 'inputs.model' }, { $literal: 'model-2' }] } };
  yield ms(
    'count of calls by an input path',
    await measureMedianMs(() => api.post('/calls/query_stats', { query }), 3),
  );
  yield ms(
    'count of calls by a text search',
    await measureMedianMs(() => api.post('/calls/query_stats', { search: 'nowhere' }), 3),
  );
}

/** `clickHouseUrl` names an empty database. The seeded data is copied into it, and is not removed afterwards. */
export function storeFigures(calls: number, clickHouseUrl: string): AsyncGenerator<Figure> {
  return onSeededServer(calls, async function* (sqlite, seeded): AsyncGenerator<Figure> {
    const copy = [HEDDLE, 'copy', '--data', seeded.dataDir, '--to', clickHouseUrl];
    const copyMs = await measureMs(() => Promise.resolve(execFileSync(process.execPath, copy, { stdio: 'pipe' })));
    yield { what: 'heddle copy', value: copyMs / 1000, unit: 's' };
    yield* measureStore('SQLite', sqlite.url, seeded);
    const server = await startServer(['--clickhouse', clickHouseUrl]);
    try {
      yield* measureStore('ClickHouse', server.url, seeded);
    } finally {
      await server.stop();
    }
  });
}
