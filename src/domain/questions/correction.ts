// A correction is a text question whose answer starts as the text of one of the call's fields.
import type { Call } from '../calls/call.ts';
import { unwrapJson } from '../calls/embedded-json.ts';
import { liesWithin, fieldOf, normalPath, shownFields } from '../calls/paths.ts';
import type { Json, JsonObject } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import { conversationOf } from '../messages/conversation.ts';
import type { Message } from '../messages/message.ts';
import { isRef } from '../refs.ts';
import { questionOf } from './question.ts';

/** In a `field_schema`: a field's path, or `true` for the output. Validators ignore a keyword that they do not know. */
export const CORRECTS = 'x-corrects';

/** The path of the field that a scorer corrects, or undefined if it is no correction. */
export function correctedField(schema: JsonObject): string | undefined {
  const path = schema[CORRECTS] === true ? 'output' : schema[CORRECTS];
  return typeof path === 'string' && path !== '' && questionOf(schema).kind === 'text' ? normalPath(path) : undefined;
}

/** The field that a scorer corrects, if an item with these display fields would not hold all of it. */
export function unshownCorrection(schema: JsonObject, displayFields: string[]): string | undefined {
  const field = correctedField(schema);
  return shownFields(displayFields).some((shown) => liesWithin(field ?? '', shown)) ? undefined : field;
}

/**
 * The text that a correction of this field starts from, or undefined if there is none. An answer that equals it
 * accepts it unchanged. Its lines end in `\n`, as those of any edited text do.
 */
export function textToCorrect(call: Call, path: string): string | undefined {
  return textOf(fieldOf(call, path) ?? null)?.replace(/\r\n?/g, '\n') || undefined;
}

function textOf(value: Json): string | undefined {
  if (value === null) return undefined;
  const messages = conversationOf(unwrapJson(value));
  if (messages) return lastWords(messages);
  if (typeof value !== 'string') return stringifyJson(value, 2);
  return isRef(value) ? undefined : value;
}

function lastWords(messages: Message[]): string | undefined {
  const message = messages.findLast(({ role }) => role === 'assistant') ?? messages.at(-1);
  return message?.parts.flatMap((part) => (part.kind === 'text' ? [part.text] : [])).join('\n\n');
}
