import type { Json } from '../json/json.ts';
import { repeatsKey, tryParseJson } from '../json/json-text.ts';

// The pattern avoids two adjacent `\s*`, which would take minutes on the long runs of whitespace that a stuck model
// writes.
const OPENS_AS_JSON = /^\s*(?:(?:\\*")+\s*)?[[{]/;

/**
 * Parses a string that holds a JSON object or list, as tool arguments do, however many times it was encoded. Any other
 * value is returned as it is.
 */
export function unwrapJson(value: Json): Json {
  if (typeof value !== 'string' || !OPENS_AS_JSON.test(value)) return value;
  const parsed = tryParseJson(value) ?? null;
  // A tree could show only one value of a repeated key.
  if (repeatsKey(value, parsed)) return value;
  const inner = unwrapJson(parsed);
  return inner === null || typeof inner === 'string' ? value : inner;
}
