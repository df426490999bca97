// Reads the values that Weave's SDKs save under a type of their own.
import type { Json, JsonObject } from '../../json/json.ts';
import type { Media } from '../message.ts';
import { listOf, objectOf, type Shape, textOf, words } from '../shape.ts';

const FILE_TYPES: [RegExp, Media['type']][] = [
  [/^image\./, 'image'],
  [/^audio\./, 'audio'],
  [/^video\./, 'video'],
  [/^markup\.md$/, 'markdown'],
  [/^(?:content|file)$/, 'described'],
];

export function isWeaveType(value: Json): boolean {
  return objectOf(value)._type === 'CustomWeaveType';
}

/** Returns the digests of a Weave-typed value's files, by file name. It is empty for any other value. */
export function filesOf(value: Json): JsonObject {
  return isWeaveType(value) ? objectOf(objectOf(value).files) : {};
}

export function isWeaveTime(value: Json): boolean {
  return objectOf(objectOf(value).weave_type).type === 'datetime.datetime';
}

/** Whether the value is a saved model, evaluation, dataset or prompt. */
export function isWeaveObject(value: Json): boolean {
  return listOf(objectOf(value)._bases).includes('Object');
}

/** Returns the text of a Markdown or datetime value. */
export function weaveText(value: Json): string | undefined {
  if (!isWeaveType(value)) return undefined;
  const { val } = objectOf(value);
  return isWeaveTime(value) ? textOf(val)?.replace('T', ' ').replace('+00:00', ' UTC') : textOf(objectOf(val).markup);
}

function savedFile(files: JsonObject): [Media] | undefined {
  for (const [name, digest] of Object.entries(files)) {
    const type = FILE_TYPES.find(([pattern]) => pattern.test(name))?.[1];
    const description = textOf(files['metadata.json']);
    if (type && typeof digest === 'string') return [{ kind: 'media', type, source: { digest, description } }];
  }
  return undefined;
}

export const weave: Shape = {
  block: (block) => (isWeaveType(block) ? (words('text', weaveText(block)) ?? savedFile(filesOf(block))) : undefined),
};
