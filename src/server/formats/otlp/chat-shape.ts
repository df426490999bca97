// These functions build the parts of OpenAI's chat messages. Conversations of every convention are stored in that
// shape.
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import type { Entry } from './key-values.ts';

export function omitUndefined(fields: Record<string, Json | undefined>): JsonObject {
  return Object.fromEntries(Object.entries(fields).filter((entry): entry is Entry => entry[1] !== undefined));
}

export function toolCall({ id, name, arguments: given }: Partial<JsonObject>): JsonObject {
  return omitUndefined({ id, type: 'function', function: omitUndefined({ name, arguments: given ?? {} }) });
}

export function imageBlock(url: Json): JsonObject {
  return { type: 'image_url', image_url: { url } };
}
