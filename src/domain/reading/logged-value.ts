import { unwrapJson } from '../calls/embedded-json.ts';
import type { Json } from '../json/json.ts';
import { tryParseJson } from '../json/json-text.ts';
import { weaveText } from '../messages/shapes/weave.ts';

/** Unwraps a logged value: JSON within a string, or Weave's Markdown and datetime types. */
export function unwrapLoggedValue(value: Json): Json {
  const inner = weaveText(value) ?? unwrapJson(value);
  // A quoted text is decoded only if it has escapes. Otherwise it is a quotation, and keeps its quotation marks.
  const isEncoded = typeof inner === 'string' && inner.startsWith('"') && /\\[nu]/.test(inner);
  return isEncoded ? (tryParseJson(inner) ?? inner) : inner;
}

/**
 * Whether the value is text of several words, rather than a name, id or code. Chinese and Japanese have no spaces
 * between words.
 */
export function isProse(value: Json | undefined): boolean {
  return typeof value === 'string' && /\S\s+\S|[^\0-\x7f]{2}/.test(value.slice(0, 500));
}
