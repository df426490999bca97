// Measures each store with the same data, and one user at a time.
import { execFileSync } from 'node:child_process';
import { Annotator } from './annotators.ts';
import { type Figure, percentile, timed, typical } from './figures.ts';
import { callsByScore } from './manager.ts';
import { HUMAN_SCORE, type Seeded } from './seed.ts';
import { onSeededServer } from './server-figures.ts';
import { Api, HEDDLE, startServer } from './server.ts';

const ITEMS = 30;

async function* figuresOf(store: string, url: string, seeded: Seeded): AsyncGenerator<Figure> {
  const ms = (what: string, value: number): Figure => ({ what: `${store}: ${what}`, value, unit: 'ms' });
  const annotator = new Annotator(url, seeded, 0);
  const [claims, submits]: [number[], number[]] = [[], []];
  while (submits.length < ITEMS) {
    claims.push(await timed(() => annotator.claim()));
    submits.push(await timed(() => annotator.submit()));
  }
  yield ms('claim', percentile(claims, 0.5));
  yield ms('submit', percentile(submits, 0.5));
  const api = new Api(url, seeded.manager);
  yield ms('calls filtered and sorted by a score', await typical(callsByScore(api, HUMAN_SCORE, 4), 3));
  const query = { $expr: { $eq: [{ $getField: 'inputs.model' }, { $literal: 'model-2' }] } };
  yield ms('count of calls by an input path', await typical(() => api.post('/calls/query_stats', { query }), 3));
  yield ms(
    'count of calls by a text search',
    await typical(() => api.post('/calls/query_stats', { search: 'nowhere' }), 3),
  );
}

/** `clickHouseUrl` names an empty database. The seeded data is copied into it, and is not removed afterwards. */
export function storeFigures(calls: number, clickHouseUrl: string): AsyncGenerator<Figure> {
  return onSeededServer(calls, async function* (sqlite, seeded): AsyncGenerator<Figure> {
    const copy = [HEDDLE, 'copy', '--data', seeded.dataDir, '--to', clickHouseUrl];
    const copyMs = await timed(() => Promise.resolve(execFileSync(process.execPath, copy, { stdio: 'pipe' })));
    yield { what: 'heddle copy', value: copyMs / 1000, unit: 's' };
    yield* figuresOf('SQLite', sqlite.url, seeded);
    const server = await startServer(['--clickhouse', clickHouseUrl]);
    try {
      yield* figuresOf('ClickHouse', server.url, seeded);
    } finally {
      await server.stop();
    }
  });
}
