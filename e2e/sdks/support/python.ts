import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe } from 'vitest';
import { runProgram } from '../../../src/server/testing/heddle-process.ts';
import { type Connection, programPath, runWithSdk } from './run-sdk.ts';

const REQUIREMENTS = programPath('support/requirements.txt');
const INSTALL_TIMEOUT_MS = 600_000;
const NO_PYTHON = 'there is no python3 of version 3.10 or later, with its venv module, on PATH';

/** Tells one installation of Python from another. Undefined if there is none that the SDK runs on. */
function findPython(): string | undefined {
  const probe = 'import ensurepip, sys; assert sys.version_info >= (3, 10); print(sys.base_prefix, sys.version)';
  const { status, stdout } = spawnSync('python3', ['-c', probe], { encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

async function succeed(command: string, args: string[]): Promise<void> {
  const { code, stdout, stderr } = await runProgram(command, args);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
}

/** The interpreter of a virtual environment that holds these requirements. It is made once, under `.cache`. */
export async function installPython(requirements = REQUIREMENTS, pipFlags: string[] = []): Promise<string> {
  const python = findPython();
  if (!python) throw new Error(`The Python SDK cannot be tested: ${NO_PYTHON}.`);
  const key = createHash('sha256').update(python).update(readFileSync(requirements)).digest('hex').slice(0, 12);
  const venv = programPath(`../../.cache/python-${key}`);
  if (!existsSync(venv)) {
    // It gets its name only when whole, so neither a broken install nor a second test file sees half of one.
    mkdirSync(dirname(venv), { recursive: true });
    const draft = mkdtempSync(`${venv}-draft-`);
    try {
      await succeed('python3', ['-m', 'venv', draft]);
      await succeed(join(draft, 'bin/python'), [
        '-m',
        'pip',
        'install',
        '--quiet',
        ...pipFlags,
        '--requirement',
        requirements,
      ]);
      if (!existsSync(venv)) renameSync(draft, venv);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(venv, 'bin/python');
}

/** Tests that use `runPython`. Without Python they are skipped, except in CI, where they fail. */
export function describePython(name: string, tests: () => void): void {
  const skipped = !process.env.CI && !findPython();
  // A reporter shows nothing that a skipped file logs to the console.
  if (skipped) process.stderr.write(`SKIPPED "${name}": ${NO_PYTHON}.\n`);
  describe.skipIf(skipped)(name, () => {
    beforeAll(async () => void (await installPython()), INSTALL_TIMEOUT_MS);
    tests();
  });
}

export async function runPython(program: string, connection: Connection, args: string[] = []): Promise<string> {
  const launch = [programPath('support/offline.py'), programPath(program), ...args];
  return runWithSdk(await installPython(), launch, connection);
}
