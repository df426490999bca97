// Turns the values of a Parquet file into JSON, without losing digits or bytes.
import type { ParquetParsers } from 'hyparquet';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { ExactNumber, type Json } from '../../json/json.ts';
import { tryParseJson } from '../../json/json-text.ts';
import { objectInOrder } from '../../json/key-order.ts';

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const STRICT_UTF8 = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

const MEDIA_SIGNATURES: [RegExp, string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^RIFF.{4}WAVE/s, 'audio/wav'],
  [/^ID3/, 'audio/mpeg'],
  [/^fLaC/, 'audio/flac'],
];

/** `digits` is the number of decimal places of a second in `ticks`. */
function formatTimestamp(ticks: bigint, digits: number): string {
  const perSecond = 10n ** BigInt(digits);
  const fraction = ((ticks % perSecond) + perSecond) % perSecond;
  const seconds = new Date(Number((ticks - fraction) / perSecond) * 1000).toISOString().slice(0, -5);
  return `${seconds}.${String(fraction).padStart(digits, '0')}Z`;
}

export const PARQUET_PARSERS: ParquetParsers = {
  ...DEFAULT_PARSERS,
  timestampFromMilliseconds: (ticks) => formatTimestamp(ticks, 3),
  timestampFromMicroseconds: (ticks) => formatTimestamp(ticks, 6),
  timestampFromNanoseconds: (ticks) => formatTimestamp(ticks, 9),
  dateFromDays: (days) => new Date(days * 86_400_000).toISOString().slice(0, -14),
  stringFromBytes: (bytes) => UTF8.decode(bytes),
  jsonFromBytes: (bytes) => {
    const text = UTF8.decode(bytes);
    const value = tryParseJson(text);
    return value === undefined ? text : value;
  },
};

/** Older writers store text as plain bytes. Other bytes, such as a dataset's images, become a data URL. */
function bytesToText(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const mediaType = MEDIA_SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    let binary = '';
    for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
    return `data:${mediaType ?? 'application/octet-stream'};base64,${btoa(binary)}`;
  }
}

export function toJson(value: unknown): Json {
  if (typeof value === 'string' || typeof value === 'boolean' || value instanceof ExactNumber) return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : new ExactNumber(String(value));
  if (value instanceof Uint8Array) return bytesToText(value);
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== 'object' || value === null) return null;
  if (Array.isArray(value)) return Array.from(value, toJson);
  return objectInOrder(Object.entries(value).map(([key, entry]) => [key, toJson(entry)]));
}
