// Installs and starts Label Studio with its default settings, except that its reporting to other hosts is off.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readPeakMegabytes, type Server } from '../server.ts';

export const VERSION = '1.23.2';
const UV = 'uv==0.13.15';

const VENV = resolve(`.cache/label-studio-${VERSION}`);
const PROGRAM = join(VENV, 'bin/label-studio');
const EMPTY_DATA = join(VENV, 'empty-data');

export interface LabelStudioServer extends Omit<Server, 'readyMs'> {
  email: string;
  /** This is both the password and the API token. */
  secret: string;
}

function environment(dataDir: string): NodeJS.ProcessEnv {
  return {
    PATH: process.env.PATH,
    // Label Studio makes folders under the home directory, whatever its data folder is.
    HOME: dataDir,
    LABEL_STUDIO_BASE_DATA_DIR: dataDir,
    LABEL_STUDIO_COLLECT_ANALYTICS: 'false',
    LABEL_STUDIO_SENTRY_DSN: '',
    LABEL_STUDIO_FRONTEND_SENTRY_DSN: '',
    LABEL_STUDIO_LATEST_VERSION_CHECK: 'false',
  };
}

function install(): void {
  const installed = join(VENV, 'installed');
  if (existsSync(installed)) return;
  console.error(`Installing Label Studio ${VERSION}, once, in ${VENV}`);
  rmSync(VENV, { recursive: true, force: true });
  const python = join(VENV, 'bin/python');
  execFileSync('python3', ['-m', 'venv', VENV]);
  execFileSync(python, ['-m', 'pip', 'install', '--quiet', UV]);
  execFileSync(python, ['-m', 'uv', 'pip', 'install', '--quiet', `label-studio==${VERSION}`]);
  // The first command creates the database, which is slow, so it is run once here.
  execFileSync(PROGRAM, ['version'], { env: environment(EMPTY_DATA), stdio: 'pipe' });
  writeFileSync(installed, '');
}

async function freePort(): Promise<number> {
  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  // The cast is safe because the server listens on TCP.
  const { port } = holder.address() as AddressInfo;
  await once(holder.close(), 'close');
  return port;
}

export async function startLabelStudioServer(dataDir: string): Promise<LabelStudioServer> {
  install();
  cpSync(EMPTY_DATA, dataDir, { recursive: true });
  const [port, email, secret] = [await freePort(), 'bench@example.com', randomUUID()];
  const address = ['--internal-host', '127.0.0.1', '--port', String(port)];
  const account = ['--username', email, '--password', secret, '--user-token', secret, '--enable-legacy-api-token'];
  const logFile = join(dataDir, 'server.log');
  const log = openSync(logFile, 'w');
  const child = spawn(PROGRAM, ['start', '--no-browser', ...address, ...account], {
    env: environment(dataDir),
    stdio: ['ignore', log, log],
  });
  const exited = once(child, 'exit');
  process.once('exit', () => child.kill());
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${url}/health`).catch(() => undefined))?.ok) {
    if (child.exitCode !== null) throw new Error(`Label Studio stopped:\n${readFileSync(logFile, 'utf8')}`);
    await sleep(200);
  }
  return {
    url,
    email,
    secret,
    peakMegabytes: () => readPeakMegabytes(child.pid),
    stop: async () => {
      child.kill();
      await exited;
    },
  };
}
