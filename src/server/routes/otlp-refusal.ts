import * as routes from '../../domain/contract/otlp.ts';
import type { Refusal } from '../../domain/refusal.ts';
import { encodeRefusal } from '../services/otlp/receive-export.ts';
import { SAFETY_HEADERS } from './write-reply.ts';

const PATHS = new Set(Object.values(routes).flatMap(({ path }) => [path, `/traces${path}`]));

export function isOtlpPath(path: string): boolean {
  return PATHS.has(path);
}

export function readMediaType(headers: Headers): string {
  return (headers.get('Content-Type') ?? '').replace(/;.*/, '').trim().toLowerCase();
}

/** OTLP requires a refusal to be a `Status` message, in the encoding of the request. */
export async function writeOtlpRefusal({ message, status }: Refusal, headers: Headers): Promise<Response> {
  const { mediaType, bytes } = await encodeRefusal(message, readMediaType(headers));
  return new Response(Buffer.from(bytes), { status, headers: { ...SAFETY_HEADERS, 'Content-Type': mediaType } });
}
