// These rules say what a value is, whatever its column is called.
import { isJsonObject, type Json } from '../json/json.ts';
import { classifyWord, isContentName, splitColumnName } from './column-words.ts';

const PROSE_LENGTH = 30;
const SAMPLED = { length: 2000, entries: 3, keys: 100, values: 1000, depth: 8 };

const HASH =
  /^(?:[a-z\d]{1,10}[-_:])?(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{16,128})$/i;
/** Matches ids such as `chatcmpl-9xQ2bK7mZp4LwT8v`, whose case and digits change too often for a name. */
const RANDOM_ID = /^(?:[a-z]{2,10}[-_]){0,2}(?=(?:[a-zA-Z]*\d+[a-zA-Z]){2})(?=.*[A-Z])[a-zA-Z\d]{16,64}$/;
const DATE =
  /^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})(?:[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:Z|UTC|[AP]M|[+-]\d\d:?\d\d)?)?$/;
const VERDICT = /^(pass(ed)?|fail(ed)?|(in)?correct)$/i;

/** Keeps just enough of a value to tell what it is, because a few whole rows could fill the memory. */
export function abridge(whole: Json): Json {
  const cut = (value: Json, depth: number, room: number): Json => {
    // The text is copied, because a slice would keep the whole string in memory.
    if (typeof value === 'string')
      return value.length > SAMPLED.length ? structuredClone(value.slice(0, SAMPLED.length)) : value;
    if (!Array.isArray(value) && !isJsonObject(value)) return value;
    if (depth >= SAMPLED.depth || room < 1) return Array.isArray(value) ? [] : {};
    if (Array.isArray(value)) return value.slice(0, SAMPLED.entries).map((entry) => cut(entry, depth + 1, room / 2));
    const entries = Object.entries(value).slice(0, SAMPLED.keys);
    const nested = entries.filter(([, entry]) => Array.isArray(entry) || isJsonObject(entry)).length;
    return Object.fromEntries(entries.map(([key, entry]) => [key, cut(entry, depth + 1, room / nested)]));
  };
  return cut(whole, 0, SAMPLED.values);
}

export function isSentence(text: string): boolean {
  // Chinese and Japanese have no spaces, and say more in fewer characters.
  return (text.length >= PROSE_LENGTH && /\p{L}\s+\p{L}/u.test(text)) || /[\u3040-\u30ff\u4e00-\u9fff]{8}/.test(text);
}

export function listTexts(value: Json): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isJsonObject(value) ? Object.values(value).flatMap(listTexts) : [];
}

export function hasProse(value: Json): boolean {
  return listTexts(value).some(isSentence);
}

export function isFigure(value: Json): boolean {
  if (typeof value === 'string') return /^\s*(-?[\d.,]+|true|false)\s*$/i.test(value);
  return !Array.isArray(value) && !isJsonObject(value);
}

export function isIdentifier(value: Json): boolean {
  return typeof value === 'string' && (HASH.test(value.trim()) || RANDOM_ID.test(value.trim()));
}

export function isDate(value: Json): boolean {
  return typeof value === 'string' && DATE.test(value.trim());
}

export function isVerdict(value: Json): boolean {
  return typeof value === 'string' && VERDICT.test(value.trim());
}

export function isConversation(value: Json): boolean {
  return Array.isArray(value) && isJsonObject(value[0]) && ('role' in value[0] || 'from' in value[0]);
}

/** This is stricter than `isConversation`, which a list of people with their roles also passes. */
export function isMessageList(value: Json): boolean {
  const [first] = Array.isArray(value) ? value : [];
  return (
    isConversation(value) &&
    isJsonObject(first) &&
    ['content', 'parts', 'value', 'text', 'message'].some((key) => key in first)
  );
}

/** Whether a value is a model's message, or a chat API's response. */
export function isReply(value: Json): boolean {
  if (!isJsonObject(value)) return false;
  const [choice] = Array.isArray(value.choices) ? value.choices : [];
  return value.role === 'assistant' || (isJsonObject(choice) && ('message' in choice || 'finish_reason' in choice));
}

/** Whether a record names at least this many sides of a call. */
export function looksLikeCall(record: Json, sides: 1 | 2): boolean {
  return findSides(record).size >= sides;
}

/** A conversation counts as both sides. */
export function findSides(record: Json): Set<'input' | 'output'> {
  const found = new Set<'input' | 'output'>();
  const visit = (value: Json, depth: number): void => {
    if (isMessageList(value)) found.add('input').add('output');
    if (!isJsonObject(value) || depth > 2) return;
    for (const [key, entry] of Object.entries(value)) {
      if (isContentName(key) && listTexts(entry).length > 0) {
        found.add(splitColumnName(key).every((word) => classifyWord(word) === 'input') ? 'input' : 'output');
      }
      visit(entry, depth + 1);
    }
  };
  visit(record, 0);
  return found;
}
