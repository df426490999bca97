import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Command, InvalidArgumentError } from 'commander';
import { getRequestListener } from '@hono/node-server';
import { isLoopback } from '../../domain/loopback.ts';
import { getErrorMessage } from '../../domain/refusal.ts';
import { createApp } from '../../server/routes/app.ts';
import { issueSetupLink } from '../../server/services/accounts/links.ts';
import { tuneProcess } from '../../server/services/context.ts';
import { finishWipes } from '../../server/services/erasure/wipe.ts';
import { startJobRunner } from '../../server/services/jobs/handlers.ts';
import { readModelServer } from '../../server/services/judges/model-server.ts';
import { readSignOnSettings } from '../../server/services/sign-on/settings.ts';
import { openChosenStore, storeCommand, type StoreOptions } from '../options/store-options.ts';
import { RequestsInFlight } from '../requests-in-flight.ts';

const THREADS = 3;
const SHUTDOWN_GRACE_MS = 5000;
const FINAL_REPLIES_MS = 1000;

export interface ServeOptions extends StoreOptions {
  port: number;
  host: string;
}

export function serveCommand(): Command {
  return withServeOptions(storeCommand('serve')).action((options: ServeOptions) => serve(options));
}

export function withServeOptions(command: Command): Command {
  return command
    .option('--port <port>', 'the port; 0 picks a free one', parsePort, 4400)
    .option('--host <host>', 'the address to listen on', '127.0.0.1');
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

/** Serves until the process is told to stop. */
export async function serve(options: ServeOptions, onReady?: (url: string) => void): Promise<void> {
  tuneProcess();
  const signOn = readSignOnSettings(process.env);
  // A server with single sign-on is a company's, so it has no solo user even on loopback.
  const exposed = !isLoopback(options.host) || signOn !== undefined;
  const halt = new AbortController();
  // Every running import listens to this signal.
  setMaxListeners(0, halt.signal);
  const services = await openChosenStore(options, {
    threads: THREADS,
    shutdownSignal: halt.signal,
    modelServer: readModelServer(process.env),
    signOn,
  });
  const stopWipes = finishWipes(services);
  try {
    const listener = getRequestListener(createApp(services, { exposed }).fetch);
    const server = createServer();
    const inFlight = new RequestsInFlight(server);
    server.on('request', (request, response) => void listener(request, response));
    // There is no time limit, because a large import may take very long.
    server.requestTimeout = 0;
    // This is longer than the idle timeouts of clients and proxies, so that none reuses a connection just as it closes.
    server.keepAliveTimeout = 125_000;
    const stopped = stopSignal();
    const setup = exposed && !(await services.store.accounts.exist()) && (await issueSetupLink(services));
    const url = await listen(server, options);
    console.log(
      setup
        ? `${url}\nMake the first account, once, at ${signOn ? new URL(signOn.redirectUri).origin : url}${setup}`
        : url,
    );
    services.log.info({ url }, 'serving');
    onReady?.(url);
    const jobs = startJobRunner(services);
    const signal = await stopped;
    server.close();
    services.log.info({ signal, requests: inFlight.count }, 'stopping');
    await Promise.all([
      inFlight.drain(SHUTDOWN_GRACE_MS),
      Promise.race([jobs.stop(), sleep(SHUTDOWN_GRACE_MS, undefined, { ref: false })]),
    ]);
    if (inFlight.count > 0) services.log.warn({ requests: inFlight.count }, 'interrupting');
    halt.abort();
    await inFlight.drain(FINAL_REPLIES_MS);
    server.closeAllConnections();
  } finally {
    stopWipes();
    await services.store.close();
  }
  services.log.info('stopped');
  // Unread log lines, or work whose client has left, would otherwise keep the process alive.
  setTimeout(() => process.exit(), FINAL_REPLIES_MS).unref();
}

/** The listeners are never removed, because under npm one Ctrl+C arrives twice: from the terminal and from npm. */
function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
}

async function listen(server: Server, { host, port }: ServeOptions): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const taken = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    throw new Error(taken ? `Port ${port} is in use; choose another with --port.` : getErrorMessage(error), {
      cause: error,
    });
  }
  const address = server.address();
  return `http://${host.includes(':') ? `[${host}]` : host}:${typeof address === 'object' && address ? address.port : port}`;
}
