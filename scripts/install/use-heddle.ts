import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export interface InstalledHeddle {
  /** The program and its first arguments. */
  command: string[];
  serveArguments: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** Imports a file, serves it, and fails unless the page and the main routes answer. */
export async function useHeddle({
  command: [program = '', ...first],
  serveArguments,
  ...options
}: InstalledHeddle): Promise<void> {
  const run = (...rest: string[]): string =>
    execFileSync(program, [...first, ...rest], { ...options, encoding: 'utf8' });
  writeFileSync(join(options.cwd, 'calls.jsonl'), '{"input": "Hello", "output": "Hi"}\n');
  run('import', 'calls.jsonl', '--project', 'try/it');
  const key = run('user', 'add', 'someone', '--role', 'admin').trim().split('\n').at(-1) ?? '';
  const server = spawn(program, [...first, ...serveArguments, '--port', '0'], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const { port } = new URL(
      String(await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(30_000) })),
    );
    const answers = async (path: string, expected: string, body?: string): Promise<void> => {
      const request = { method: body ? 'POST' : 'GET', body, headers: { Authorization: `Bearer ${key}` } };
      const text = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).text();
      if (!text.includes(expected)) throw new Error(`${path} answered ${text}`);
    };
    await answers('/', '/assets/');
    // Each of these three runs on another kind of worker thread.
    await answers(
      '/calls/import?project_id=try/it&file_name=more.jsonl',
      '"added":1',
      '{"input": "Bye", "output": "So long"}',
    );
    await answers('/calls/query_stats', '"count":2', '{"project_id": "try/it"}');
    await answers('/calls/export?project_id=try/it', 'So long');
    await answers('/projects/sample', 'queue_id', '{}');
  } finally {
    server.kill();
  }
}
