import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findFreePort } from '../../src/server/testing/free-port.ts';
import { scratchRoot } from '../../src/server/testing/scratch-root.ts';

const here = import.meta.dirname;

/** The server lives until its standard input closes, which also happens when this process is killed. */
const SERVE = "SYSTEM START LISTEN HTTP; SELECT * FROM file('-', LineAsString) FORMAT Null";

export interface RunningClickHouse {
  url: string;
  stop(): Promise<void>;
  /** Ends it as a crash would. */
  kill(): Promise<unknown>;
}

/** Installs chdb if need be, and returns the path of its library, which holds the whole of ClickHouse. */
function installLibrary(): string {
  const build = `lib-${process.platform}-${process.arch}${process.platform === 'linux' ? '-gnu' : ''}`;
  const library = join(here, 'node_modules/@chdb', build, 'libchdb.so');
  if (!existsSync(library)) {
    execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund'], {
      cwd: here,
      stdio: ['ignore', 2, 2],
    });
  }
  if (!existsSync(library)) throw new Error(`chdb has no ${build}. Name a server in HEDDLE_TEST_CLICKHOUSE_URL.`);
  return library;
}

/** Starts ClickHouse's own server on loopback. Without `dataDir`, its data goes when it stops. */
export async function startClickHouse(options: { port?: number; dataDir?: string } = {}): Promise<RunningClickHouse> {
  const library = installLibrary();
  const port = await findFreePort(options.port ?? 0);
  const dir = options.dataDir ?? mkdtempSync(join(scratchRoot(), 'heddle-clickhouse-'));
  const flags = [`--path=${dir}`, `--config-file=${join(here, 'config.xml')}`, `--http_port=${port}`];
  const child = spawn('python3', [join(here, 'run-clickhouse.py'), library, ...flags, `--query=${SERVE}`], {
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  let failure: string | undefined;
  const ended = once(child, 'exit').then(
    () => (failure = 'ClickHouse did not start.'),
    () => (failure = 'ClickHouse is started through python3, which could not be run.'),
  );
  const stop = async (): Promise<void> => {
    child.stdin.destroy();
    await ended;
    if (!options.dataDir) rmSync(dir, { recursive: true, force: true });
  };

  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${url}/ping`).catch(() => undefined))?.ok) {
    if (failure) {
      await stop();
      throw new Error(failure);
    }
    await sleep(50);
  }
  const kill = (): Promise<unknown> => {
    child.kill('SIGKILL');
    return ended;
  };
  return { url, stop, kill };
}
