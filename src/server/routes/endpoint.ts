import type { Readable } from 'node:stream';
import type { z } from 'zod';
import type { ParsedRequestOf, ResponseOf, Route } from '../../domain/contract/route.ts';
import type { Context } from '../services/context.ts';
import type { SessionCookie } from './credentials.ts';

export interface Download {
  /** With a name, a browser saves it. */
  fileName?: string;
  mediaType: string;
  chunks: AsyncIterable<string | Uint8Array> | Uint8Array;
}

type HandlerResult<R extends Route> = R extends { reply: { lines: string } }
  ? AsyncIterable<ResponseOf<R>> | ResponseOf<R>
  : R extends { reply: { download: readonly string[] } }
    ? Download
    : ResponseOf<R>;

/** What each kind of body adds to a request's parameters. */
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

/** Ties a route of the contract to what answers it. A stream of lines may be answered in chunks. */
export function implement<R extends Route>(
  route: R,
  handle: (context: Context, request: Received<R>) => HandlerResult<R> | Promise<HandlerResult<R>>,
): Endpoint {
  return { route, handle };
}
