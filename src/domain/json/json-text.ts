// Reads and writes JSON without changing a number's digits or the order of keys. The engine's own parser does the work: the
// few numbers and keys that it would alter pass through it as marked strings. Libraries for this parse character by
// character, which is several times slower, and let a `__proto__` key replace an object's prototype.
import { EXCEEDS_LIMITS, limits } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { EXACT_MARK, ExactNumber, isJsonObject, type Json } from './json.ts';
import { objectInOrder, startsWithDigit } from './key-order.ts';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PYTHON_CONSTANT = /NaN|-?Infinity/y;
const MARKED_NUMBER = new RegExp(`"${EXACT_MARK}([^"]+)"`, 'g');

/** Responses wrap a stored value in a few more levels than the request that brought it. */
const STORED_NESTING = limits.nesting + 20;

/**
 * Parses JSON from outside. Python's `NaN` and `Infinity`, which JSON cannot hold, become strings.
 * Throws a `SyntaxError` for malformed text, and a `Refusal` past the nesting limit.
 */
export function parseIncomingJson(text: string): Json {
  return parse(text, limits.nesting);
}

/** Parses like `parseIncomingJson`, but replaces values nested past the limit with a marker. */
export function parseJsonTruncatingDepth(text: string): Json {
  try {
    return parseIncomingJson(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return parseJson(truncateDepth(text));
  }
}

/** Parses JSON that Heddle wrote. */
export function parseJson(text: string): Json {
  return parse(text, STORED_NESTING);
}

/** Parses `text` as JSON, or returns undefined if it is not JSON. */
export function tryParseJson(text: string): Json | undefined {
  try {
    return parseIncomingJson(text);
  } catch {
    return undefined;
  }
}

export function stringifyJson(value: unknown, indent?: number): string {
  const text = JSON.stringify(value, null, indent);
  return text.includes(EXACT_MARK) ? text.replace(MARKED_NUMBER, '$1') : text;
}

/** Returns a string as it is, and any other value as its JSON. */
export function plainText(value: Json): string {
  return typeof value === 'string' ? value : stringifyJson(value);
}

/** Whether an object in `text` gives a key twice, so that `value`, which was parsed from it, has lost an entry. */
export function repeatsKey(text: string, value: Json): boolean {
  let keysInText = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charAt(at) === '"') at = endOfString(text, at);
    else if (text.charAt(at) === ':') keysInText++;
  }
  return keysInText > countKeys(value);
}

function countKeys(value: Json): number {
  if (Array.isArray(value)) return value.reduce<number>((sum, entry) => sum + countKeys(entry), 0);
  return isJsonObject(value) ? Object.keys(value).length + countKeys(Object.values(value)) : 0;
}

function parse(text: string, maxNesting: number): Json {
  const marked = markTokens(text, maxNesting);
  // JSON.parse returns nothing but JSON values.
  if (marked === text) return JSON.parse(text) as Json;
  let value: Json;
  try {
    value = JSON.parse(marked) as Json;
  } catch (error) {
    // Parsing the original text throws an error with the correct position.
    JSON.parse(text);
    throw error;
  }
  return removeMarks(value);
}

function removeMarks(value: Json): Json {
  if (typeof value === 'string')
    return value.startsWith(EXACT_MARK) ? new ExactNumber(value.slice(EXACT_MARK.length)) : value;
  if (Array.isArray(value)) return value.map(removeMarks);
  if (!isJsonObject(value)) return value;
  const unmark = (key: string): string => (key.startsWith(EXACT_MARK) ? key.slice(EXACT_MARK.length) : key);
  return objectInOrder(Object.entries(value).map(([key, entry]) => [unmark(key), removeMarks(entry)]));
}

function markTokens(text: string, maxNesting: number): string {
  let marked = '';
  let copied = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '"') {
      const end = endOfString(text, at);
      if (startsWithDigit(text, at + 1) && isFollowedByColon(text, end + 1)) {
        marked += text.slice(copied, at + 1) + EXACT_MARK;
        copied = at + 1;
      }
      at = end;
    } else if (char === '{' || char === '[') {
      if (++depth > maxNesting)
        throw new Refusal(413, `The JSON is nested deeper than the limit of ${limits.nesting}.`);
    } else if (char === '}' || char === ']') {
      depth--;
    } else if ((char >= '0' && char <= '9') || char === '-' || char === 'N' || char === 'I') {
      const digits = matchAt(NUMBER, text, at);
      const token = digits ?? matchAt(PYTHON_CONSTANT, text, at);
      if (token === undefined) continue;
      if ((digits === undefined || String(Number(digits)) !== digits) && !isFollowedByColon(text, at + token.length)) {
        marked += `${text.slice(copied, at)}"${digits === undefined ? '' : EXACT_MARK}${token}"`;
        copied = at + token.length;
      }
      at += token.length - 1;
    }
  }
  return copied === 0 ? text : marked + text.slice(copied);
}

function truncateDepth(text: string): string {
  let kept = '';
  let copied = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '"') at = endOfString(text, at);
    else if ((char === '{' || char === '[') && depth++ === limits.nesting) {
      kept += text.slice(copied, at) + JSON.stringify(EXCEEDS_LIMITS);
      copied = text.length;
    } else if ((char === '}' || char === ']') && --depth === limits.nesting) copied = at + 1;
  }
  return kept + text.slice(copied);
}

/** Quoting a number before a colon would make malformed text parse. */
function isFollowedByColon(text: string, end: number): boolean {
  return matchAt(/\s*:/y, text, end) !== undefined;
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function endOfString(text: string, opening: number): number {
  for (let quote = text.indexOf('"', opening + 1); quote !== -1; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text.charAt(quote - backslashes - 1) === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return text.length;
}
