import { execFileSync, spawn, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { Client, PROJECT } from './client.ts';
import { CLICKHOUSE_URL, scratchDatabase } from './scratch-database.ts';

/** This is the built command, as users run it. */
export const HEDDLE = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));

export async function runProgram(command: string, args: string[], options: SpawnOptionsWithoutStdio = {}) {
  const child = spawn(command, args, options);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, stdout, stderr };
}

export function runHeddle(args: string[], env: Record<string, string> = {}) {
  return runProgram(process.execPath, [HEDDLE, ...args], { env: { ...process.env, ...env } });
}

/** Runs the command with a limit on the size of any file that it writes. This works only on Linux. */
export function runHeddleWithin(bytes: number, args: string[]) {
  return runProgram('prlimit', [`--fsize=${bytes}`, process.execPath, HEDDLE, ...args], { timeout: 30_000 });
}

export function limitFileSize(pid: number, bytes: number | 'unlimited'): void {
  execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]);
}

/**
 * Starts a real `heddle serve`, on a free port unless `args` names one. The caller stops it. In the run on ClickHouse
 * it gets a database of its own, unless `given` sets HEDDLE_CLICKHOUSE_URL.
 */
export async function serveHeddle(
  dataDir: string,
  args: string[] = [],
  given: Record<string, string> = {},
  command = 'serve',
) {
  const database =
    CLICKHOUSE_URL && given.HEDDLE_CLICKHOUSE_URL === undefined ? scratchDatabase(CLICKHOUSE_URL) : undefined;
  const env = { HEDDLE_CLICKHOUSE_URL: database?.url ?? '', ...given };
  const child = spawn(process.execPath, [HEDDLE, command, '--data', dataDir, '--port', '0', ...args], {
    env: { ...process.env, ...env },
  });
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (chunk) => (log += chunk));
  const exited = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const nextLine = async (): Promise<string> => (await lines.next()).value;
  let url = await nextLine();
  // `heddle label` reports on its import first.
  while (url && !url.startsWith('http')) url = await nextLine();
  if (!url) throw new Error(`heddle serve did not start: ${await exited.then(() => log)}`);
  const api = new Client((path, init) => fetch(url + path, init));
  return {
    url,
    dataDir,
    pid: child.pid,
    nextLine,
    /** Waits for a line with this message in the log. */
    logged: async (message: string) => {
      while (!log.includes(`"msg":"${message}"`)) await once(child.stderr, 'data');
    },
    /** Limits the size of any file that the server writes, to imitate a full disk. This works only on Linux. */
    limitFileSize: (bytes: number | 'unlimited') => limitFileSize(child.pid!, bytes),
    api,
    /** Runs `heddle user add`, which turns log-in on. `link` sets the account's password. */
    addUser: async (name: string, role: string, ...more: string[]) => {
      const { stdout, stderr } = await runHeddle(
        ['user', 'add', name, '--data', dataDir, '--url', url, '--project', PROJECT, '--role', role, ...more],
        env,
      );
      const [link] = /http\S+/.exec(stdout) ?? [];
      if (!link) throw new Error(`heddle user add failed: ${stderr}`);
      const key = stdout.trim().split('\n').at(-1)!;
      return { key, link, api: api.withKey(key) };
    },
    stop: async (signal: NodeJS.Signals = 'SIGTERM') => {
      child.kill(signal);
      const [code] = await exited;
      await database?.drop();
      return { code, log };
    },
  };
}

export type RunningHeddle = Awaited<ReturnType<typeof serveHeddle>>;
