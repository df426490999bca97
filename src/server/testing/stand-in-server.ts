import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  at: number;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
}

/** A reply that never comes. */
export const NEVER = new Promise<Reply>(() => undefined);

/** Serves on loopback, and records each request. The caller closes it. */
export async function startStandIn(answer: (request: Received) => Reply | Promise<Reply> = () => ({})) {
  const standIn = { url: '', received: [] as Received[], answer, close: () => server.close().closeAllConnections() };
  const server = createServer(async (request, response) => {
    const received = {
      path: request.url!,
      headers: request.headers,
      body: await text(request).catch(() => ''),
      at: Date.now(),
    };
    standIn.received.push(received);
    const { status = 200, headers, body = '' } = await standIn.answer(received);
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  standIn.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return standIn;
}

export function completion(content: unknown, finish_reason = 'stop'): Reply {
  const message = { role: 'assistant', content: typeof content === 'string' ? content : JSON.stringify(content) };
  return { body: { choices: [{ message, finish_reason }], usage: { prompt_tokens: 9, completion_tokens: 3 } } };
}

/** Reads a request for a chat completion about a call that `logCalls` numbered. */
export function readPrompt({ body }: Received) {
  const [system, user] = JSON.parse(body).messages.map(({ content }: { content: string }) => content);
  return { system, user, number: Number(/Question (\d+)/.exec(user)?.[1]) };
}
