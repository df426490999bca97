import type { Readable } from 'node:stream';
import type { z } from 'zod';
import type { ParsedRequestOf, ResponseOf, Route } from '../../domain/contract/route.ts';
import type { Context } from '../services/context.ts';
import type { SessionCookie } from './credentials.ts';

export interface Download {
  /** If there is a name, a browser saves the download as a file. */
  fileName?: string;
  mediaType: string;
  chunks: AsyncIterable<string | Uint8Array> | Uint8Array;
}

type HandlerResult<R extends Route> = R extends { reply: { lines: string } }
  ? AsyncIterable<ResponseOf<R>> | ResponseOf<R>
  : R extends { reply: { download: readonly string[] } }
    ? Download
    : ResponseOf<R>;

/** Each kind of body adds these fields to a request's parameters. */
interface Bodies {
  file: { file: Readable };
  form: { file: Buffer };
  bytes: { bytes: Buffer; headers: Headers };
}

type Received<R extends Route> = ParsedRequestOf<R> &
  (R['body'] extends keyof Bodies ? Bodies[R['body']] : unknown) &
  (R extends { cookie: true } ? { cookie: SessionCookie } : unknown);

export interface Endpoint {
  route: Route;
  handle(context: Context, request: z.output<Route['request']>): unknown;
}

/** Ties a route of the contract to its handler. The handler of a stream of lines may return them in chunks. */
export function implement<R extends Route>(
  route: R,
  handle: (context: Context, request: Received<R>) => HandlerResult<R> | Promise<HandlerResult<R>>,
): Endpoint {
  return { route, handle };
}
