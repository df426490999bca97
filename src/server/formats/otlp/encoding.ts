import type { Json } from '../../../domain/json/json.ts';
import { parseCuttingDeep, stringifyJson } from '../../../domain/json/json-text.ts';
import { Refusal } from '../../../domain/refusal.ts';

export interface ExportResponse {
  /** The count is a string, as OTLP's JSON has 64-bit integers. */
  partialSuccess?: { rejectedSpans: string; errorMessage: string };
}

/** One of the two ways in which OTLP travels over HTTP. The readers give its JSON form, and throw on malformed input. */
export interface Encoding {
  name: string;
  /** Each span in it has yet to go through `readSpan`. */
  readExport(bytes: Buffer): Json;
  readSpan(sent: Json): Json;
  writeResponse(response: ExportResponse): Uint8Array;
}

const jsonEncoding: Encoding = {
  name: 'JSON',
  readExport: (bytes) => parseCuttingDeep(new TextDecoder().decode(bytes)),
  readSpan: (sent) => sent,
  writeResponse: (response) => Buffer.from(stringifyJson(response)),
};

export async function loadEncoding(mediaType: string): Promise<Encoding> {
  if (mediaType === 'application/json') return jsonEncoding;
  if (/^application\/(?:x-)?protobuf$/.test(mediaType)) return (await import('./protobuf.ts')).protobufEncoding;
  throw new Refusal(415, `The Content-Type must be application/x-protobuf or application/json, not "${mediaType}".`);
}
