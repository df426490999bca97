// Finds the field, and the text in it, that a correction starts from.
import type { Call } from '../calls/call.ts';
import { unwrapJson } from '../calls/embedded-json.ts';
import { isWithinPath, getCallField, shownFields } from '../calls/paths.ts';
import type { Json, JsonObject } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import { parseConversation } from '../messages/conversation.ts';
import type { Message } from '../messages/message.ts';
import { isRef } from '../refs.ts';
import { getKind, parseQuestion } from './question.ts';

/** Returns the path of the call's field that a scorer's answers start from, if there is one. */
export function correctedField(schema: JsonObject): string | undefined {
  const question = parseQuestion(schema);
  return getKind(question).sourceField(question);
}

/** Returns the field that a scorer corrects, if an item with these display fields would not hold all of it. */
export function findUnshownCorrectedField(schema: JsonObject, displayFields: string[]): string | undefined {
  const field = correctedField(schema);
  return shownFields(displayFields).some((shown) => isWithinPath(field ?? '', shown)) ? undefined : field;
}

/**
 * Returns the text that a correction of this field starts from, if there is any. An answer that equals it
 * accepts it unchanged. Its lines end in `\n`, as those of any edited text do.
 */
export function textToCorrect(call: Call, path: string): string | undefined {
  return extractText(getCallField(call, path) ?? null)?.replace(/\r\n?/g, '\n') || undefined;
}

function extractText(value: Json): string | undefined {
  if (value === null) return undefined;
  const messages = parseConversation(unwrapJson(value));
  if (messages) return lastReplyText(messages);
  if (typeof value !== 'string') return stringifyJson(value, 2);
  return isRef(value) ? undefined : value;
}

function lastReplyText(messages: Message[]): string | undefined {
  const message = messages.findLast(({ role }) => role === 'assistant') ?? messages.at(-1);
  return message?.parts.flatMap((part) => (part.kind === 'text' ? [part.text] : [])).join('\n\n');
}
