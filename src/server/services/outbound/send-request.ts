// Every request to another host goes through this file.
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { plainText, tryParseJson } from '../../../domain/json/json-text.ts';
import { describeBytes } from '../../../domain/limits.ts';
import { asObject } from '../../../domain/messages/shape.ts';

const FIRST_WAIT_MS = 500;
const LONGEST_BACKOFF_MS = 30_000;
/** If a server asks for a longer wait than this, its answer is returned as it is. */
const LONGEST_WAIT_MS = 600_000;

export interface OutboundRequest {
  url: string;
  headers: Record<string, string>;
  /** JSON text, which is sent with POST. */
  body: string;
  timeoutMs: number;
  maxBytes: number;
  /** How often to try in all, while the failure may be a passing one. */
  tries: number;
  signal?: AbortSignal;
}

export interface OutboundResponse {
  status: number;
  bytes: Buffer;
  /** What `Retry-After` asks for, or 0. */
  retryAfterMs: number;
}

/** No usable response came. The message names the host and the cause, and nothing that was sent. */
export class OutboundError extends Error {
  constructor(
    message: string,
    readonly isTooLarge = false,
  ) {
    super(message);
  }
}

export function isPassingStatus(status: number): boolean {
  return status === 408 || status === 429 || status >= 500;
}

/** Returns undefined unless the text is an address that a request can be sent to. */
export function parseHttpUrl(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

export function parseRetryAfter(header: string | null, now: number): number {
  const wait = /^\d+(\.\d+)?$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - now;
  return wait > 0 ? wait : 0;
}

/** Returns a response of any status. A redirect is not followed, since it could lead to a host that nobody named. */
export async function sendRequest(request: OutboundRequest): Promise<OutboundResponse> {
  for (let tried = 1; ; tried++) {
    let wait = Math.min(FIRST_WAIT_MS * 2 ** (tried - 1), LONGEST_BACKOFF_MS) * (0.75 + Math.random() / 2);
    try {
      const response = await sendOnce(request);
      if (!isPassingStatus(response.status) || tried >= request.tries || response.retryAfterMs > LONGEST_WAIT_MS)
        return response;
      wait = Math.max(wait, response.retryAfterMs);
    } catch (error) {
      if (!(error instanceof OutboundError) || error.isTooLarge || tried >= request.tries) throw error;
    }
    await sleep(wait, undefined, { signal: request.signal });
  }
}

async function sendOnce({
  url,
  headers,
  body,
  timeoutMs,
  maxBytes,
  signal,
}: OutboundRequest): Promise<OutboundResponse> {
  const { host } = new URL(url);
  const ending = new AbortController();
  const end = (): void => ending.abort();
  const timer = setTimeout(end, timeoutMs);
  signal?.addEventListener('abort', end);
  try {
    signal?.throwIfAborted();
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', 'User-Agent': 'Heddle', ...headers },
      body,
      redirect: 'manual',
      signal: ending.signal,
    });
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      if ((size += chunk.length) > maxBytes)
        throw new OutboundError(`The answer of ${host} is larger than the limit of ${describeBytes(maxBytes)}.`, true);
      chunks.push(chunk);
    }
    const retryAfterMs = parseRetryAfter(response.headers.get('Retry-After'), Date.now());
    return { status: response.status, bytes: Buffer.concat(chunks), retryAfterMs };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof OutboundError) throw error;
    if (ending.signal.aborted) throw new OutboundError(`${host} did not answer within ${timeoutMs / 1000} seconds.`);
    const code = z.object({ cause: z.object({ code: z.string() }) }).safeParse(error).data?.cause.code;
    throw new OutboundError(`${host} cannot be reached${code ? ` (${code})` : ''}.`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', end);
  }
}

const LONGEST_QUOTE = 300;

/** Says what a server answered. It may quote the key that it refused, so that is blanked. */
export function describeResponse(url: string, { status, bytes }: OutboundResponse, key: string | undefined): string {
  const { host } = new URL(url);
  if (status >= 300 && status < 400)
    return `${host} answered with a redirect (${status}), which Heddle does not follow.`;
  const body = asObject(tryParseJson(bytes.toString()));
  const said = plainText(asObject(body.error).message ?? body.reason ?? body.detail ?? body.error ?? bytes.toString());
  const quote = (key ? said.replaceAll(key, '…') : said)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, LONGEST_QUOTE);
  return `${host} answered ${status}${quote ? `: ${quote}` : '.'}`;
}
