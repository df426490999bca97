// Starts the built server as a process, and provides a light client for it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, type IncomingMessage, request } from 'node:http';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROJECT } from './data.ts';

export const HEDDLE = 'dist/cli/main.js';

export interface Server {
  url: string;
  /** The time from the start of the process to the first answer of `/health`. */
  readyMs: number;
  /** Returns the server's highest resident memory so far. It works only on Linux. */
  peakMegabytes(): number;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

export function readPeakMegabytes(pid: number | undefined): number {
  return (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid ?? 0}/status`, 'utf8'))?.[1]) * 1024) / 1e6;
}

export async function startServer(args: string[], env: Record<string, string> = {}): Promise<Server> {
  const started = performance.now();
  const child = spawn(process.execPath, [HEDDLE, 'serve', '--port', '0', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, HEDDLE_LOG_LEVEL: 'warn', ...env },
  });
  const exited = once(child, 'exit');
  process.once('exit', () => child.kill());
  const url = String(await Promise.race([once(createInterface(child.stdout), 'line'), exited]));
  await new Api(url, '').get('/health');
  return {
    url,
    readyMs: performance.now() - started,
    peakMegabytes: () => readPeakMegabytes(child.pid),
    stop: async (signal) => {
      child.kill(signal);
      await exited;
    },
  };
}

/** Sends one person's requests. It uses `node:http`, which needs far less CPU than `fetch`. */
export class Api {
  readonly #agent = new Agent({ keepAlive: true });

  constructor(
    private readonly url: string,
    private readonly key: string,
  ) {}

  /** Fails on any status but 200. */
  async send(method: string, path: string, body?: string | Readable): Promise<IncomingMessage> {
    const sent = request(this.url + path, {
      method,
      agent: this.#agent,
      headers: { Authorization: `Bearer ${this.key}` },
    });
    if (body instanceof Readable) body.pipe(sent);
    else sent.end(body);
    // The cast is safe because the `response` event carries an `IncomingMessage`.
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    if (response.statusCode !== 200)
      throw new Error(`${method} ${path}: ${await text(response)}`, { cause: response.statusCode });
    return response;
  }

  async get(path: string): Promise<string> {
    return text(await this.send('GET', `${path}?project_id=${PROJECT}`));
  }

  async put(path: string, fields: object): Promise<string> {
    return text(await this.send('PUT', path, JSON.stringify({ project_id: PROJECT, ...fields })));
  }

  async post(path: string, fields: object = {}): Promise<string> {
    return text(await this.send('POST', path, JSON.stringify({ project_id: PROJECT, ...fields })));
  }
}

/** Does what a load balancer and the outbox do together: a request that is cut off or gets 503 goes to the next server. */
export class BalancedApi {
  readonly #apis = new Map<string, Api>();

  constructor(
    private readonly servers: Server[],
    private readonly key: string,
    private at: number,
  ) {}

  async post(path: string, fields?: object): Promise<string> {
    for (; ; this.at++) {
      const url = this.servers[this.at % this.servers.length]?.url ?? '';
      const api = this.#apis.get(url) ?? new Api(url, this.key);
      this.#apis.set(url, api);
      try {
        return await api.post(path, fields);
      } catch (error) {
        if (!(error instanceof Error) || (error.cause !== undefined && error.cause !== 503)) throw error;
        await sleep(1000);
      }
    }
  }
}
