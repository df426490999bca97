import { z } from 'zod';
import {
  hasJsonBody,
  pathParameters,
  type RequestOf,
  type ResponseOf,
  type Route,
} from '../../domain/contract/route.ts';
import { describeZodError } from '../../domain/describe-zod-error.ts';
import { parseJson, stringifyJson, tryParseJson } from '../../domain/json/json-text.ts';
import { ApiError } from './api-error.ts';

/** A request without a signal times out, so that it is retried if it hangs. */
const TIMEOUT_MS = 120_000;

/** An upload route's request carries its file. */
export type Sent<R extends Route> = RequestOf<R> & (R extends { body: 'file' } ? { file: Blob } : unknown);

const refusal = z.looseObject({ reason: z.string() });

export function buildRouteUrl<R extends Route>(route: R, request: RequestOf<R>): string {
  const fields: Record<string, unknown> = request;
  const path = route.path.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(String(fields[name])));
  if (hasJsonBody(route)) return path;
  const inPath = pathParameters(route);
  const query = new URLSearchParams();
  for (const name of Object.keys(route.request.shape).filter((key) => !inPath.includes(key))) {
    for (const value of [fields[name] ?? []].flat()) {
      query.append(name, typeof value === 'string' ? value : stringifyJson(value));
    }
  }
  return query.size > 0 ? `${path}?${query.toString()}` : path;
}

/** Sends one request of the contract and parses its response. Fails with an `ApiError`. */
export async function send<R extends Route>(route: R, request: Sent<R>, signal?: AbortSignal): Promise<ResponseOf<R>> {
  const text = await sendForText(route, request, signal);
  try {
    const body = route.reply ? text.split('\n').filter(Boolean).map(parseJson) : parseJson(text);
    // The route's own schema has parsed it; TypeScript cannot follow that through the generic.
    return route.response.parse(body) as ResponseOf<R>;
  } catch (error) {
    const cause = error instanceof z.ZodError ? describeZodError(error) : 'it is not JSON';
    throw new ApiError(0, `The server's answer could not be read (${cause}).`);
  }
}

/** Sends a request like `send`, but returns the response as text. */
export async function sendForText<R extends Route>(route: R, request: Sent<R>, signal?: AbortSignal): Promise<string> {
  const { status, text } = await fetchText(route, request, signal);
  if (status === 200) return text;
  throw toApiError(route, status, text);
}

export function toApiError(route: Route, status: number, text: string): ApiError {
  // The server's own message is about API keys, which would confuse someone in a browser.
  if (status === 401 && route.access !== 'anyone') return new ApiError(status, 'You had been logged out.');
  const { data } = refusal.safeParse(tryParseJson(text));
  return data
    ? new ApiError(status, data.reason, data)
    : new ApiError(status, `The server answered with status ${status}.`, {}, true);
}

async function fetchText<R extends Route>(
  route: R,
  request: Sent<R>,
  signal?: AbortSignal,
): Promise<{ status: number; text: string }> {
  const file = 'file' in request && request.file instanceof Blob ? request.file : undefined;
  try {
    const response = await fetch(buildRouteUrl(route, request), {
      method: route.method,
      // A GET has no header of its own, so that it matches the page's preloads.
      headers: route.method === 'GET' ? {} : { 'Content-Type': file ? 'application/octet-stream' : 'application/json' },
      body: file ?? (hasJsonBody(route) ? stringifyJson(request) : undefined),
      // `keepalive` lets the page release its claims while it closes.
      keepalive: route.method === 'DELETE',
      signal: signal ?? (file ? undefined : AbortSignal.timeout(TIMEOUT_MS)),
    });
    return { status: response.status, text: await response.text() };
  } catch {
    throw new ApiError(0, 'The server cannot be reached.');
  }
}
