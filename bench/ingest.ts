import { text } from 'node:stream/consumers';
import { Connection, databaseFile } from '../src/server/store/sqlite/connection.ts';
import { loggedCall } from './data.ts';
import { type Figure, measureMs } from './figures.ts';
import type { SeededData } from './seed.ts';
import type { Api } from './server.ts';

const BATCHES = 40;
const CALLS_PER_BATCH = 1000;
export const INGESTED_CALLS = BATCHES * CALLS_PER_BATCH;

function batchesFrom(first: number): ReturnType<typeof loggedCall>[][] {
  return Array.from({ length: BATCHES }, (_, batch) =>
    Array.from({ length: CALLS_PER_BATCH }, (_, at) => loggedCall(first + batch * CALLS_PER_BATCH + at)),
  );
}

/** Returns the milliseconds that it takes to send the calls numbered from `first` on. */
export function timeIngest(api: Api, first: number): Promise<number> {
  const bodies = batchesFrom(first).map((calls) =>
    JSON.stringify({ batch: calls.map(({ start, end }) => ({ ...start, ...end })) }),
  );
  return measureMs(async () => {
    for (const body of bodies) await text(await api.send('POST', '/v2/bench/support/calls/complete', body));
  });
}

/**
 * Compares ingest over HTTP with direct inserts. Both start from ready text and commit each batch durably to the same
 * table.
 */
export async function ingestFigures(api: Api, seeded: SeededData): Promise<Figure[]> {
  const overHttp = await timeIngest(api, seeded.calls);
  const rows = batchesFrom(seeded.calls + INGESTED_CALLS).map((calls) =>
    calls.map(({ start, end }) => [
      ...[start.project_id, start.id, start.trace_id, start.op_name, start.started_at, end.ended_at],
      ...[start.inputs, end.output].map((value) => JSON.stringify(value)),
    ]),
  );
  const { database } = new Connection(databaseFile(seeded));
  const insert = database.prepare(
    'INSERT INTO calls (project_id, id, trace_id, op_name, started_at, ended_at, inputs, output) VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
  );
  const insertAll = database.transaction((batch: string[][]) => batch.forEach((row) => insert.run(row)));
  const bare = await measureMs(() => Promise.resolve(rows.forEach((batch) => insertAll.immediate(batch))));
  database.close();
  return [
    { what: 'Ingest over HTTP', value: (INGESTED_CALLS / overHttp) * 1000, unit: 'calls/s' },
    { what: 'Bare inserts into the same table', value: (INGESTED_CALLS / bare) * 1000, unit: 'calls/s' },
    { what: 'Ingest against bare inserts', value: bare / overHttp, unit: '×', budget: 0.333, atLeast: true },
  ];
}
