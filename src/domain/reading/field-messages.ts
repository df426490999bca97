// The one place that decides whether a field's value is a conversation.
import { isOutputPath } from '../calls/paths.ts';
import type { Json } from '../json/json.ts';
import { parseMessages } from '../messages/conversation.ts';
import type { Message } from '../messages/message.ts';
import { locateMessages } from '../messages/origins.ts';
import { fromAiResponse } from '../messages/shapes/ai-sdk.ts';
import { parseTranscript } from '../messages/transcript.ts';
import { parseDocuments } from './documents.ts';
import { getFieldKey } from './field-names.ts';
import { unwrapLoggedValue } from './logged-value.ts';
import { parsePythonLiteral } from './python-literal.ts';

const CONVERSATION_KEY = /chosen|rejected|conversation|transcript|dialog|history|chat|messages/i;

/**
 * Unwraps a field's value, also from a Python literal. A reply that is such a literal stays as it was written, since
 * its syntax may be what is judged.
 */
export function decodeFieldValue(path: string, logged: Json): Json {
  const value = unwrapLoggedValue(logged);
  const literal = typeof value === 'string' ? parsePythonLiteral(value) : undefined;
  if (literal === undefined) return value;
  const key = getFieldKey(path);
  const isReply = isOutputPath(path) || /response|answer|output|completion|chosen|rejected/i.test(key);
  return !isReply || (parseMessages(literal) ?? parseDocuments(literal, key)) ? literal : value;
}

/** Reads the conversation in a decoded value. Previews pass `locates: false`, since they need no paths. */
export function readFieldMessages(path: string, value: Json, { locates = true } = {}): Message[] | undefined {
  const key = getFieldKey(path);
  if (typeof value === 'string') return parseTranscript(value, path, !isOutputPath(path) || CONVERSATION_KEY.test(key));
  if (key !== 'ai.response') return parseMessages(value, locates ? path : undefined);
  const messages = parseMessages(fromAiResponse(value));
  return messages && locateMessages(messages, value, path);
}
