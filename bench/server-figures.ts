import { rmSync } from 'node:fs';
import { timeAnnotators, warmUpAnnotators } from './annotators.ts';
import { keepBusy } from './busy-server.ts';
import { type Figure, percentile } from './figures.ts';
import { ingestFigures } from './ingest.ts';
import { managerFigures } from './manager.ts';
import { rubricFigures } from './rubric-figures.ts';
import { copySeededData, type SeededData } from './seed.ts';
import { Api, type Server, startServer } from './server.ts';

const SECONDS = 20;

/** Runs `measure` against a server on a fresh copy of the seeded data. */
export async function* onSeededServer<T>(
  calls: number,
  measure: (server: Server, seeded: SeededData) => AsyncIterable<T>,
  env: Record<string, string> = {},
): AsyncGenerator<T> {
  const seeded = await copySeededData(calls);
  const server = await startServer(['--data', seeded.dataDir], env);
  try {
    yield* measure(server, seeded);
  } finally {
    await server.stop();
    rmSync(seeded.dataDir, { recursive: true, force: true });
  }
}

export async function* serverFigures(calls: number): AsyncGenerator<Figure> {
  let atATenth: number[] = [];
  yield* onSeededServer(calls / 10, async function* ({ url }, seeded): AsyncGenerator<Figure> {
    atATenth = await timeAnnotators(await warmUpAnnotators(url, seeded), SECONDS);
    yield { what: 'Submit plus claim at a tenth of the size, p50', value: percentile(atATenth, 0.5), unit: 'ms' };
  });
  yield* onSeededServer(calls, async function* (server, seeded): AsyncGenerator<Figure> {
    yield { what: 'Start to ready', value: server.readyMs, unit: 'ms', budget: 1000 };
    const team = await warmUpAnnotators(server.url, seeded);
    const calm = await timeAnnotators(team, SECONDS);
    const median = percentile(calm, 0.5);
    yield { what: 'Submit plus claim, 50 annotators, p50', value: median, unit: 'ms' };
    yield { what: 'Submit plus claim, 50 annotators, p99', value: percentile(calm, 0.99), unit: 'ms', budget: 20 };
    yield {
      what: 'Submit plus claim against a tenth of the size, p50',
      value: median / percentile(atATenth, 0.5),
      unit: '×',
      budget: 1.5,
    };

    const api = new Api(server.url, seeded.manager);
    yield* managerFigures(api, seeded);
    yield* await ingestFigures(api, seeded);

    const stop = await keepBusy(api, seeded);
    const busy = await timeAnnotators(team, SECONDS);
    yield* await stop();
    yield {
      what: 'Submit plus claim during an import, an export and a search, p50',
      value: percentile(busy, 0.5),
      unit: 'ms',
    };
    yield {
      what: 'Submit plus claim during an import, an export and a search, p99',
      value: percentile(busy, 0.99),
      unit: 'ms',
      budget: 50,
    };
    yield { what: "The server's peak memory", value: server.peakMegabytes(), unit: 'MB', budget: 400 };
  });
  yield* onSeededServer(calls, rubricFigures);
}
