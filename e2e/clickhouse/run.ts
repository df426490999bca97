// Runs the suites on ClickHouse: the server in HEDDLE_TEST_CLICKHOUSE_URL, or else one that it starts.
// With `--serve` it only starts one, on port 8123, until it is stopped.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { startClickHouse } from './start-clickhouse.ts';

const SUITES = [
  ['vitest', 'run'],
  ['tsx', 'scripts/install-chromium.ts'],
  ['playwright', 'test', 'e2e/journey.spec.ts'],
];

if (process.argv.includes('--serve')) {
  console.log((await startClickHouse({ port: 8123, dataDir: resolve('.cache/clickhouse') })).url);
} else {
  const server = process.env.HEDDLE_TEST_CLICKHOUSE_URL ? undefined : await startClickHouse();
  // Stopping it first frees the memory that its data takes.
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => Promise.resolve(server?.stop()).then(() => process.exit(1)));
  const env = { HEDDLE_TEST_CLICKHOUSE_URL: server?.url, ...process.env, HEDDLE_TEST_STORE: 'clickhouse' };
  for (const args of SUITES) {
    const [code] = await once(spawn('npx', args, { env, stdio: 'inherit' }), 'exit');
    if (code !== 0) process.exitCode = 1;
  }
  await server?.stop();
}
