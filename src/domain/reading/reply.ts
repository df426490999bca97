// Finds the reply within a field, whatever wraps it.
import type { Call } from '../calls/call.ts';
import { getCallField, isOutputPath } from '../calls/paths.ts';
import { isJsonObject, type Json, sameJson } from '../json/json.ts';
import type { Message } from '../messages/message.ts';
import { CLASS_KEYS } from '../messages/shape.ts';
import { joinToolResults } from '../messages/tool-results.ts';
import { isReplyKey } from './field-names.ts';
import { getFieldMessages, readDisplayFields } from './fields.ts';
import { unwrapLoggedValue } from './logged-value.ts';
import { withoutRepeatedText } from './repeated-text.ts';

/** Such keys describe how a reply was made. Any other key makes the value a structured answer, which stays whole. */
const BOOKKEEPING_KEY =
  /^(?:id|model|created(?:_at)?|done|context|metadata|source_documents|intermediate_steps|latency\w*)$|usage|tokens|_duration$|eval_count$|^(?:finish|stop|done)_?reason$/i;

/** Returns the conversation that a field holds at any depth, or no messages if it holds none. */
export function readFieldConversation(call: Call, path: string): Message[] {
  const talks = withoutRepeatedText(readDisplayFields(call, [path]), []).map(getFieldMessages);
  const withReply = talks.findLast((talk) => talk.some(({ role }) => role === 'assistant'));
  return joinToolResults([withReply ?? (talks.length === 1 ? talks.flat() : [])]).flat();
}

/** Returns the value within wrappers such as `output.value` or `{text, usage}`. `inputs` are those of its call. */
export function unwrapReply(value: Json, inputs: Json = {}): Json {
  if (!isJsonObject(value)) return value;
  const isEcho = (key: string): boolean => isJsonObject(inputs) && sameJson(inputs[key], value[key]);
  const [only, another] = Object.entries(value).filter(
    ([key, entry]) => entry !== null && !CLASS_KEYS.includes(key) && !BOOKKEEPING_KEY.test(key) && !isEcho(key),
  );
  if (!only || another || !isReplyKey(only[0])) return value;
  const inner = unwrapReply(only[1], inputs);
  // A span's attribute is never part of the answer. A plain key is a wrapper only around words.
  return typeof inner === 'string' || only[0].includes('.') ? inner : value;
}

/** Returns a field's value, without the wrappers of an output. */
export function readReplyValue(call: Call, path: string): Json {
  const value = getCallField(call, path) ?? null;
  const inner = isOutputPath(path) ? unwrapReply(value, call.inputs) : value;
  const decoded = unwrapLoggedValue(inner);
  return typeof decoded === 'string' ? decoded : inner;
}
