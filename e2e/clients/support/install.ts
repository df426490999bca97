import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../../../.cache/clients', import.meta.url));
const REQUIREMENTS = fileURLToPath(new URL('requirements.txt', import.meta.url));
const NODE_PACKAGES = ['ai@6', '@ai-sdk/openai@3', 'zod@4', '@opentelemetry/context-async-hooks@2'];

export const PYTHON = join(CACHE, 'python/bin/python');
/** A program in this folder finds both the Node clients and the project's own packages. */
export const NODE_FOLDER = join(CACHE, 'node');

/** Installs the clients, unless the same list was installed before. */
export function installClients(): void {
  const wanted = readFileSync(REQUIREMENTS, 'utf8') + NODE_PACKAGES.join('\n');
  const stamp = join(CACHE, 'installed.txt');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  mkdirSync(NODE_FOLDER, { recursive: true });
  writeFileSync(join(NODE_FOLDER, 'package.json'), '{"private": true}');
  runNicely('python3', '-m', 'venv', join(CACHE, 'python'));
  runNicely(PYTHON, '-m', 'pip', 'install', '--quiet', '--no-compile', '--requirement', REQUIREMENTS);
  runNicely('npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', '--no-update-notifier', ...NODE_PACKAGES);
  writeFileSync(stamp, wanted);
}

function runNicely(...command: string[]): void {
  execFileSync('nice', command, { cwd: NODE_FOLDER, stdio: 'inherit' });
}
