// Finds the field, and the text in it, that a correction starts from.
import type { Call } from '../calls/call.ts';
import { isWithinPath, shownFields } from '../calls/paths.ts';
import type { JsonObject } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import type { Message } from '../messages/message.ts';
import { getWords } from '../reading/repeated-text.ts';
import { readFieldConversation, readReplyValue } from '../reading/reply.ts';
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
  return extractText(call, path)?.replace(/\r\n?/g, '\n') || undefined;
}

function extractText(call: Call, path: string): string | undefined {
  const messages = readFieldConversation(call, path);
  const reply = messages.findLast(({ role }) => role === 'assistant') ?? messages.at(-1);
  if (reply) return getWords(reply) || getStructuredReply(reply);
  const value = readReplyValue(call, path);
  if (value === null || isRef(value)) return undefined;
  return typeof value === 'string' ? value : stringifyJson(value, 2);
}

/** A model that was asked for JSON replies with an object, which a span's attribute holds already parsed. */
function getStructuredReply({ parts }: Message): string | undefined {
  const [first] = parts;
  return first?.kind === 'data' && first.isContent ? stringifyJson(first.value, 2) : undefined;
}
