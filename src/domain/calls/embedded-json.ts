import type { Json } from '../json/json.ts';
import { tryParseJson } from '../json/json-text.ts';

// Two `\s*` side by side would take minutes over a long blank, which a model that is stuck does write.
const OPENS_AS_JSON = /^\s*(?:(?:\\*")+\s*)?[[{]/;

/**
 * The object or list that a string holds as JSON, as tool arguments do, however often it was encoded.
 * Any other value comes back as it is.
 */
export function unwrapJson(value: Json): Json {
  if (typeof value !== 'string' || !OPENS_AS_JSON.test(value)) return value;
  const inner = unwrapJson(tryParseJson(value) ?? null);
  return inner === null || typeof inner === 'string' ? value : inner;
}
