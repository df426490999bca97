// Installs Heddle outside the checkout, from a packed tarball and from a git URL (the last commit), and uses each.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

async function useInstalled(dir: string): Promise<void> {
  const heddle = join(dir, 'node_modules/.bin/heddle');
  const data = ['--data', join(dir, 'data')];
  writeFileSync(join(dir, 'calls.jsonl'), '{"input": "Hello", "output": "Hi"}\n');
  execFileSync(heddle, ['import', join(dir, 'calls.jsonl'), '--project', 'try/it', ...data]);
  const server = spawn(heddle, ['serve', '--port', '0', ...data], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const url = String(await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(30_000) }));
    const answers = async (path: string, expected: string, body?: string): Promise<void> => {
      const text = await (await fetch(url + path, { method: body ? 'POST' : 'GET', body })).text();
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

const scratch = mkdtempSync(join(tmpdir(), 'heddle-install-'));
try {
  execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch]);
  const tarballs = readdirSync(scratch).map((name) => join(scratch, name));
  for (const source of [...tarballs, `git+${pathToFileURL('.').href}`]) {
    const dir = mkdtempSync(join(scratch, 'user-'));
    execFileSync('npm', ['install', '--prefix', dir, source], { stdio: 'inherit' });
    await useInstalled(dir);
    console.log(`${source} installs and serves.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
