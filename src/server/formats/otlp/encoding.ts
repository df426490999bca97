import type { Json } from '../../../domain/json/json.ts';
import { parseJsonTruncatingDepth, stringifyJson } from '../../../domain/json/json-text.ts';
import { Refusal } from '../../../domain/refusal.ts';

export interface ExportResponse {
  /** The count is a string, because that is how OTLP's JSON writes 64-bit integers. */
  partialSuccess?: { rejectedSpans: string; errorMessage: string };
}

/**
 * OTLP travels over HTTP as JSON or as protobuf. The readers of both return the JSON form, and throw on malformed
 * input.
 */
export interface Encoding {
  name: string;
  /** Each span in the result still has to be decoded with `readSpan`. */
  readExport(bytes: Buffer): Json;
  readSpan(sent: Json): Json;
  writeResponse(response: ExportResponse): Uint8Array;
}

const jsonEncoding: Encoding = {
  name: 'JSON',
  readExport: (bytes) => parseJsonTruncatingDepth(new TextDecoder().decode(bytes)),
  readSpan: (sent) => sent,
  writeResponse: (response) => Buffer.from(stringifyJson(response)),
};

export async function loadEncoding(mediaType: string): Promise<Encoding> {
  if (mediaType === 'application/json') return jsonEncoding;
  if (/^application\/(?:x-)?protobuf$/.test(mediaType)) return (await import('./protobuf.ts')).protobufEncoding;
  throw new Refusal(415, `The Content-Type must be application/x-protobuf or application/json, not "${mediaType}".`);
}
