import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { parseJson } from '../../../src/domain/json/json-text.ts';
import { type RunningHeddle, runProgram, serveHeddle } from '../../../src/server/testing/heddle-process.ts';
import { scratchDir } from '../../../src/server/testing/scratch.ts';
import { offlineEnvironment } from './offline-environment.ts';

/** Short of the test's own limit, so that what a hung SDK complained of is shown. */
const HUNG_AFTER_MS = 55_000;

/** Where a program logs to, and how. */
export interface Connection {
  url: string;
  apiKey?: string;
  /** Further variables. An undefined one is left unset. */
  env?: Record<string, string | undefined>;
}

/** A real server on an empty store, for one test, which fails if the server warns of anything. */
export async function quietHeddle(): Promise<RunningHeddle> {
  const heddle = await serveHeddle(scratchDir());
  onTestFinished(async () => {
    const { log } = await heddle.stop();
    expect(log).not.toMatch(/"level":[456]0/);
  });
  return heddle;
}

/** The same with log-in turned on. `api` acts as a manager, whose key is `apiKey`. */
export async function heddleWithAccounts() {
  const heddle = await quietHeddle();
  const { key, api } = await heddle.addUser('pipeline', 'manager');
  return { url: heddle.url, api, apiKey: key };
}

/** A file of `e2e/sdks`, or an absolute path as it is. */
export function programPath(name: string): string {
  return fileURLToPath(new URL(name, new URL('..', import.meta.url)));
}

/**
 * Runs a program in which every address of the SDK is `url`. It inherits no variable, and its folders are new, so no
 * key, setting or cache of this machine's user reaches it. Answers its standard output; any complaint is a failure.
 */
export async function runWithSdk(command: string, args: string[], { url, apiKey, env }: Connection) {
  const home = scratchDir();
  const { code, stdout, stderr } = await runProgram(command, args, {
    cwd: home,
    timeout: HUNG_AFTER_MS,
    env: { ...offlineEnvironment(url, home, apiKey), ...env },
  });
  expect(stderr).toBe('');
  expect(code).toBe(0);
  return stdout;
}

export function runNode(program: string, connection: Connection): Promise<string> {
  return runWithSdk(process.execPath, [programPath(program)], connection);
}

/** What a program saw through its SDK: the JSON on its last line. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each program reports in a shape of its own
export function reportIn(stdout: string): any {
  return parseJson(stdout.trimEnd().split('\n').at(-1) ?? '');
}
