// A training file must stand alone, so an image that Weave saved as a file is written into it as a data URL.
import type { Call } from '../../../domain/calls/call.ts';
import { getCallField, shownFields } from '../../../domain/calls/paths.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { readWeaveFile } from '../../../domain/messages/shapes/weave.ts';
import type { Context } from '../context.ts';
import { detectMediaType } from '../objects/files.ts';

/** Returns the call with the images in its shown fields as data URLs. Other files, and lost ones, stay as they are. */
export async function inlineSavedImages(context: Context, call: Call, fields: string[]): Promise<Call> {
  const digests = new Set(shownFields(fields).flatMap((path) => findDigests(getCallField(call, path) ?? null)));
  if (digests.size === 0) return call;
  const urls = new Map<string | undefined, string>();
  for (const [digest, bytes] of await context.store.contents.get(call.project_id, 'file', [...digests])) {
    const type = await detectMediaType(bytes);
    if (type?.startsWith('image/')) urls.set(digest, `data:${type};base64,${bytes.toString('base64')}`);
  }
  const inlineKeys = (object: JsonObject): JsonObject =>
    Object.fromEntries(Object.entries(object).map(([key, entry]) => [key, inline(entry)]));
  const inline = (value: Json): Json => {
    if (Array.isArray(value)) return value.map(inline);
    return isJsonObject(value) ? (urls.get(getDigest(value)) ?? inlineKeys(value)) : value;
  };
  return { ...call, inputs: inlineKeys(call.inputs), output: inline(call.output) };
}

function getDigest(value: Json): string | undefined {
  const source = readWeaveFile(value)?.[0].source;
  return source && 'digest' in source ? source.digest : undefined;
}

function findDigests(value: Json): string[] {
  const digest = getDigest(value);
  if (digest !== undefined) return [digest];
  return Array.isArray(value) || isJsonObject(value) ? Object.values(value).flatMap(findDigests) : [];
}
