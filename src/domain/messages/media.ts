import type { Json } from '../json/json.ts';
import { parseRef } from '../refs.ts';
import type { Media } from './message.ts';
import { asString } from './shape.ts';
import { readWeaveFile } from './shapes/weave.ts';

const DATA_URL = /^data:([\w.+-]+\/[\w.+-]+)(?:;[\w-]+=[\w.-]+)*;base64,/;

export function toMediaKind(mediaType: Json | undefined): Media['type'] {
  return (['image', 'audio', 'video'] as const).find((type) => asString(mediaType)?.startsWith(type)) ?? 'file';
}

export function isDataUrl(text: string): boolean {
  return DATA_URL.test(text);
}

/**
 * A data URL's own media type takes precedence over `mediaType`. Weave's SDK saves large media as a file, and logs a ref
 * to it in place of the URL or the base64.
 */
export function mediaFromUrl(url: Json | undefined, mediaType: Json | undefined, name?: Json): [Media] | undefined {
  if (typeof url !== 'string') return readWeaveFile(url ?? null);
  if (url === '') return undefined;
  const type = toMediaKind(DATA_URL.exec(url)?.[1] ?? mediaType);
  return [{ kind: 'media', type, source: { url }, name: asString(name) }];
}

export function mediaFromBase64(
  base64: Json | undefined,
  mediaType: Json | undefined,
  name?: Json,
): [Media] | undefined {
  if (typeof base64 !== 'string' || base64 === '' || isDataUrl(base64) || parseRef(base64))
    return mediaFromUrl(base64, mediaType, name);
  // Google's Python library writes the URL-safe alphabet, which a data URL does not take.
  const standard = base64.replaceAll('-', '+').replaceAll('_', '/');
  return mediaFromUrl(`data:${asString(mediaType) ?? 'application/octet-stream'};base64,${standard}`, mediaType, name);
}
