import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { scratchDir } from '../../src/server/testing/scratch.ts';
import { offlineEnvironment } from '../sdks/support/offline-environment.ts';
import { installPython } from '../sdks/support/python.ts';

export const KEY = 'the-key-of-the-counterpart';

/** Installs `NAME-requirements.txt`, runs `NAME-server.py` until the test ends, and returns the address that it prints. */
export async function startPythonServer(name: string, pipFlags: string[] = []): Promise<string> {
  const python = await installPython(join(import.meta.dirname, `${name}-requirements.txt`), pipFlags);
  const child = spawn(python, [join(import.meta.dirname, `${name}-server.py`), KEY], {
    env: offlineEnvironment('http://127.0.0.1:1', scratchDir()),
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  for await (const line of createInterface(child.stdout)) if (line.startsWith('http://127.0.0.1:')) return line;
  throw new Error(`${name}-server.py did not start.`);
}
