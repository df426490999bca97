import type { Route } from '../../domain/contract/route.ts';
import { stringifyJson } from '../../domain/json/json-text.ts';
import type { Download } from './endpoint.ts';

/**
 * These headers keep a response from running as a page, whatever users have stored, and from being cached for a
 * browser's next user.
 */
export const SAFETY_HEADERS = {
  'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'; sandbox allow-downloads",
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

export function jsonReply(body: unknown, status = 200): Response {
  return new Response(stringifyJson(body), {
    status,
    headers: { ...SAFETY_HEADERS, 'Content-Type': 'application/json' },
  });
}

/** The casts are safe, because `implement` has matched the handler's result to the route's kind of reply. */
export function writeReply({ reply }: Route, answer: unknown): Response | Promise<Response> {
  if (!reply) return jsonReply(answer);
  if ('lines' in reply) {
    return streamResponse(jsonLines(Array.isArray(answer) ? [answer] : (answer as AsyncIterable<unknown[]>)), {
      ...SAFETY_HEADERS,
      'Content-Type': reply.lines,
    });
  }
  const { chunks, mediaType, fileName } = answer as Download;
  const headers = {
    ...SAFETY_HEADERS,
    'Content-Type': mediaType,
    ...(fileName !== undefined && { 'Content-Disposition': attachment(fileName) }),
  };
  return chunks instanceof Uint8Array
    ? new Response(Buffer.from(chunks), { headers })
    : streamResponse(chunks, headers);
}

async function* jsonLines(chunks: AsyncIterable<unknown[]> | unknown[][]): AsyncGenerator<string> {
  for await (const chunk of chunks) yield chunk.map((entry) => `${stringifyJson(entry)}\n`).join('');
}

/** The name is a user's text, so characters that could end the header or name a folder are replaced. */
function attachment(fileName: string): string {
  const safe = fileName.replace(/[\p{Cc}\p{Cs}"%*/:<>?\\|'();]/gu, '_');
  return `attachment; filename="${safe.replace(/[^ -~]/gu, '_')}"; filename*=UTF-8''${encodeURIComponent(safe)}`;
}

/** The first chunk is read before the status is sent, so that a refusal still gets its own status. */
async function streamResponse(
  chunks: AsyncIterable<string | Uint8Array>,
  headers: Record<string, string>,
): Promise<Response> {
  const iterator = chunks[Symbol.asyncIterator]();
  let first: IteratorResult<string | Uint8Array> | undefined = await iterator.next();
  const body = new ReadableStream<Uint8Array>({
    pull: async (controller) => {
      const next = first ?? (await iterator.next());
      first = undefined;
      if (next.done) controller.close();
      else controller.enqueue(typeof next.value === 'string' ? Buffer.from(next.value) : next.value);
    },
    cancel: async () => {
      await iterator.return?.();
    },
  });
  return new Response(body, { headers });
}
