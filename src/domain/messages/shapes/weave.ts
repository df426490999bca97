// Reads the values that Weave's SDKs save under a type of their own.
import type { Json, JsonObject } from '../../json/json.ts';
import type { Media } from '../message.ts';
import { asList, asObject, type MessageShape, asString, textParts } from '../shape.ts';

const FILE_TYPES: [RegExp, Media['type']][] = [
  [/^image\./, 'image'],
  [/^audio\./, 'audio'],
  [/^video\./, 'video'],
  [/^markup\.md$/, 'markdown'],
  [/^(?:content|file)$/, 'described'],
];

export function isWeaveType(value: Json): boolean {
  return asObject(value)._type === 'CustomWeaveType';
}

/** Returns the digests of a Weave-typed value's files, by file name. It is empty for any other value. */
export function getWeaveFiles(value: Json): JsonObject {
  return isWeaveType(value) ? asObject(asObject(value).files) : {};
}

export function isWeaveTime(value: Json): boolean {
  return asObject(asObject(value).weave_type).type === 'datetime.datetime';
}

/** Whether the value is a saved model, evaluation, dataset or prompt. */
export function isWeaveObject(value: Json): boolean {
  return asList(asObject(value)._bases).includes('Object');
}

/** Returns the text of a Markdown or datetime value. */
export function weaveText(value: Json): string | undefined {
  if (!isWeaveType(value)) return undefined;
  const { val } = asObject(value);
  return isWeaveTime(value)
    ? asString(val)?.replace('T', ' ').replace('+00:00', ' UTC')
    : asString(asObject(val).markup);
}

export function readWeaveFile(value: Json): [Media] | undefined {
  const files = getWeaveFiles(value);
  for (const [name, digest] of Object.entries(files)) {
    const type = FILE_TYPES.find(([pattern]) => pattern.test(name))?.[1];
    const description = asString(files['metadata.json']);
    if (type && typeof digest === 'string') return [{ kind: 'media', type, source: { digest, description } }];
  }
  return undefined;
}

export const weave: MessageShape = {
  block: (block) => (isWeaveType(block) ? (textParts('text', weaveText(block)) ?? readWeaveFile(block)) : undefined),
};
