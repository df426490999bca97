import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * Stands between Heddle and a ClickHouse database. `intercept` sees each statement first, and may answer it itself, or
 * with `false` cut its connection. The relay logs in as `databaseUrl` says, whatever password Heddle gives it.
 */
export async function relayTo(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const credentials = decodeURIComponent(`${target.username || 'default'}:${target.password}`);
  const relay = { url: '', intercept: undefined as ((statement: string) => string | false | undefined) | undefined };
  const server = createServer({ maxHeaderSize: 2 ** 20 }, async (request, response) => {
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    const url = new URL(request.url!, target.origin);
    const answer = relay.intercept?.(url.searchParams.get('query') ?? body.toString());
    if (answer === false) return void request.socket.destroy();
    if (answer !== undefined) return void response.end(answer);
    const headers = {
      authorization: `Basic ${Buffer.from(credentials).toString('base64')}`,
      'content-type': request.headers['content-type'] ?? 'text/plain',
    };
    try {
      const reply = await fetch(url, { method: 'POST', headers, body });
      const bytes = Buffer.from(await reply.arrayBuffer());
      response.writeHead(reply.status).end(bytes);
    } catch {
      request.socket.destroy();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const own = new URL(databaseUrl);
  own.protocol = 'http:';
  own.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  relay.url = own.href;
  return relay;
}
