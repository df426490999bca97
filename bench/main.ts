// Prints each figure beside its budget. docs/performance.md has the method.
import { cpus, totalmem } from 'node:os';
import { Argument, Command } from 'commander';
import { browserFigures } from './browser-figures.ts';
import { clickHouseFigures } from './clickhouse-figures.ts';
import { type Figure, printFigure } from './figures.ts';
import { jobFigures } from './job-figures.ts';
import { peerFigures } from './peer/peer-figures.ts';
import { realItemFigures } from './real-item-figures.ts';
import { onSeededServer, serverFigures } from './server-figures.ts';
import { servingFigures } from './serving-figures.ts';
import { storeFigures } from './store-figures.ts';

interface Options {
  calls: number;
  sitting: number;
  minutes: number;
  clickhouse: string;
}

const PARTS: Record<string, (options: Options) => AsyncIterable<Figure>> = {
  browser: ({ calls, sitting }) => browserFigures(calls, sitting),
  items: realItemFigures,
  server: ({ calls }) => serverFigures(calls),
  serving: ({ calls }) => onSeededServer(calls, servingFigures),
  jobs: ({ calls }) => jobFigures(calls),
  stores: ({ calls, clickhouse }) => storeFigures(calls, clickhouse),
  clickhouse: ({ minutes }) => clickHouseFigures(minutes),
  peer: peerFigures,
};

await new Command('bench')
  .addArgument(
    new Argument('[parts...]').choices(Object.keys(PARTS)).default(['browser', 'items', 'server', 'serving', 'jobs']),
  )
  .option('--calls <number>', 'how many calls; the queue holds a tenth of them', Number, 1_000_000)
  .option('--sitting <number>', 'for browser: how many items are finished at full speed', Number, 2000)
  .option('--minutes <number>', 'for clickhouse: how long 200 annotators work', Number, 5)
  .option('--clickhouse <url>', 'for stores: an empty database', `http://127.0.0.1:8123/bench_${Date.now()}`)
  .action(async (parts: string[], options: Options) => {
    const machine = `${cpus().length} cores of ${cpus()[0]?.model ?? 'unknown'}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
    console.log(`Node ${process.version}; ${machine}`);
    for (const part of parts) {
      console.log(
        ['items', 'peer', 'clickhouse'].includes(part)
          ? `\n${part}`
          : `\n${part}, ${options.calls.toLocaleString('en')} calls`,
      );
      for await (const figure of PARTS[part]?.(options) ?? []) printFigure(figure);
    }
  })
  .parseAsync();
