import type { Json } from '../../../domain/json/json.ts';
import { parseJsonTruncatingDepth, stringifyJson } from '../../../domain/json/json-text.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Signal } from './spellings.ts';

export interface ExportResponse {
  /** A count is a string, because that is how OTLP's JSON writes 64-bit integers. */
  partialSuccess?: { rejectedSpans?: string; rejectedLogRecords?: string; errorMessage: string };
}

/**
 * OTLP travels over HTTP as JSON or as protobuf. The readers of both return the JSON form, and throw on malformed
 * input.
 */
export interface Encoding {
  name: string;
  /** Each record in the result still has to be decoded with `readRecord`. */
  readExport(bytes: Buffer, signal: Signal): Json;
  readRecord(sent: Json, signal: Signal): Json;
  writeResponse(response: ExportResponse, signal: Signal): Uint8Array;
  /** Writes the body of a refusal, which is a `google.rpc.Status`. */
  writeStatus(message: string): Uint8Array;
}

const jsonEncoding: Encoding = {
  name: 'JSON',
  readExport: (bytes) => parseJsonTruncatingDepth(new TextDecoder().decode(bytes)),
  readRecord: (sent) => sent,
  writeResponse: (response) => Buffer.from(stringifyJson(response)),
  // `reason` is where all of Heddle's other routes give the cause.
  writeStatus: (message) => Buffer.from(stringifyJson({ message, reason: message })),
};

export function isProtobuf(mediaType: string): boolean {
  return /^application\/(?:x-)?protobuf$/.test(mediaType);
}

export async function loadEncoding(mediaType: string): Promise<Encoding> {
  if (mediaType === 'application/json') return jsonEncoding;
  if (isProtobuf(mediaType)) return (await import('./protobuf.ts')).protobufEncoding;
  throw new Refusal(415, `The Content-Type must be application/x-protobuf or application/json, not "${mediaType}".`);
}
