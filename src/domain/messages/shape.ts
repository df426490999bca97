// The interface that each provider's message shape implements, and the functions that the shapes share.
import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { objectInOrder } from '../json/key-order.ts';
import type { Message, Part } from './message.ts';

/** Reads a message's content, whichever provider's blocks it holds. */
export type ContentReader = (content: Json | undefined) => Part[];

/** Each reader returns undefined for a value in another shape. Logs mix shapes, even within one list. */
export interface MessageShape {
  /** Extracts the messages from a model's whole response, and its other content as `rest`. */
  response?: (value: JsonObject) => { entries: Json[]; rest: Part[] } | undefined;
  message?: (entry: JsonObject, parseContent: ContentReader) => Message | Message[] | undefined;
  block?: (block: JsonObject) => Part[] | undefined;
}

const ROLES = new Map([
  ['human', 'user'],
  ['ai', 'assistant'],
  ['gpt', 'assistant'],
  ['model', 'assistant'],
  ['bot', 'assistant'],
  ['chatbot', 'assistant'],
  ['prompter', 'user'],
  ['ipython', 'tool'],
  ['function', 'tool'],
]);

/** Python's SDK adds these to the objects that it logs. */
export const CLASS_KEYS = ['_type', '_class_name', '_bases', '__class__'];

/** These tell a reader nothing about what was said. The raw view has them. */
const HIDDEN_KEYS = new Set([
  ...CLASS_KEYS,
  ...['id', 'type', 'object', 'index', 'created', 'model', 'usage', 'logprobs', 'cache_control'],
  ...['service_tier', 'system_fingerprint', 'prompt_filter_results', 'content_filter_results'],
  ...['createdAt', 'providerOptions', 'providerMetadata', 'message_type', 'block_type'],
  ...['uuid', 'parent_message_uuid', 'created_at', 'updated_at', 'start_timestamp', 'stop_timestamp'],
  ...['logprob', 'token_len'],
]);

const ENDING_KEYS = ['finish_reason', 'finishReason', 'stop_reason', 'status', 'state'];
/** Usual finish reasons are hidden. Only an unusual one, such as `length`, is shown. */
const USUAL_ENDING = /^(?:stop|end_turn|tool[_-]calls?|done|tool_use|function_call|completed|success)$/i;

export function normalizeRole(word: string): string {
  return ROLES.get(word.toLowerCase()) ?? word.toLowerCase();
}

export function asString(value: Json | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function asObject(value: Json | undefined): JsonObject {
  return isJsonObject(value) ? value : {};
}

export function asList(value: Json | undefined): Json[] {
  return [value ?? []].flat();
}

/** Returns undefined if `text` is not a string, so that the caller keeps the block as data. */
export function textParts(kind: 'text' | 'reasoning', text: Json | undefined): Part[] | undefined {
  if (typeof text !== 'string') return undefined;
  return text === '' ? [] : [{ kind, text }];
}

/**
 * Collects the unread keys, such as a refusal or citations, as data. Empty ones are dropped, since responses have many.
 */
export function unreadKeyParts(object: JsonObject, read: string[]): Part[] {
  const others = Object.entries(object).filter(([key, value]) => {
    // Some agents repeat the words under another key, and Inspect notes whether a message was given or generated.
    if (isCopyOfContent(value, object.content) || (key === 'source' && (value === 'input' || value === 'generate')))
      return false;
    if (read.includes(key) || HIDDEN_KEYS.has(key) || isBlank(value)) return false;
    return !(ENDING_KEYS.includes(key) && USUAL_ENDING.test(asString(value) ?? ''));
  });
  return others.length > 0 ? [{ kind: 'data', value: objectInOrder(others) }] : [];
}

function isCopyOfContent(value: Json, content: Json | undefined): boolean {
  if (value === content) return true;
  if (typeof value !== 'string' || !Array.isArray(content)) return false;
  const joined = content.map((block) => asString(asObject(block).text) ?? '').join('');
  return joined.replace(/\s/g, '') === value.replace(/\s/g, '');
}

function isBlank(value: Json): boolean {
  if (isJsonObject(value)) return Object.values(value).every(isBlank);
  return value === null || value === '' || (Array.isArray(value) && value.length === 0);
}
