import { isJsonObject, type Json } from '../json/json.ts';
import { readDisplayFields } from '../reading/fields.ts';
import { unrepeatedMessages } from '../reading/sections.ts';
import type { Call } from './call.ts';

function isEmpty(value: Json): boolean {
  if (Array.isArray(value) || isJsonObject(value)) return Object.values(value).every(isEmpty);
  return value === null || value === '';
}

/** Whether the call is the root of its trace and has no inputs or output of its own. */
export function isEmptyRoot(call: Call): boolean {
  return call.parent_id === null && isEmpty(call.inputs) && isEmpty(call.output);
}

/** Counts the messages that a call's inputs and output show. Plain texts, such as a tool's, are not messages. */
export function countLoggedMessages(call: Call): number {
  return unrepeatedMessages(readDisplayFields(call, [])).flat().length;
}
