import type { Call } from '../calls/call.ts';
import { getCallField, isOutputPath, joinPath, parentPath, shownFields, splitPath } from '../calls/paths.ts';
import { isJsonObject, type Json } from '../json/json.ts';
import type { Message } from '../messages/message.ts';
import { locateInString } from '../messages/origins.ts';
import { isWeaveObject, isWeaveType } from '../messages/shapes/weave.ts';
import { isPlaceholder } from './client-arguments.ts';
import { type FieldFormat, detectFieldFormat, isMetadataPath } from './field-format.ts';
import { decodeFieldValue } from './field-messages.ts';

export interface DisplayField {
  path: string;
  /** The value as it was logged, or undefined if the call lacks the path. */
  value: Json | undefined;
  form: FieldFormat;
}

const MOST_KEYS = 200;
const MOST_INNER_FIELDS = 24;
const MAX_DEPTH = 4;
/** A text shorter than this stays inside a JSON tree, where it is easy enough to read. */
const LONG_TEXT = 80;

/**
 * Reads a call's display fields. An object that holds prose or messages is split into one field for each key. With
 * `decodes: false`, a string is never split, so each field's value is exactly what was logged.
 */
export function readDisplayFields(
  call: Call,
  displayFields: string[],
  keptWhole: string[] = [],
  { decodes = true } = {},
): DisplayField[] {
  const paths = shownFields(displayFields);
  return paths.flatMap((path) => {
    const siblings = paths
      .filter((other) => parentPath(other) === parentPath(path))
      .flatMap((other) => splitPath(other).slice(-1));
    return splitIntoFields(path, getCallField(call, path), { siblings, keptWhole, depth: 0, decodes });
  });
}

interface SplitContext {
  siblings: string[];
  /** The paths that must each become exactly one field. */
  keptWhole: string[];
  depth: number;
  decodes?: boolean;
}

export function getFieldMessages({ form }: DisplayField): Message[] {
  return form.kind === 'messages' ? form.messages : [];
}

export function withMessages(field: DisplayField, messages: Message[]): DisplayField {
  return field.form.kind === 'messages' ? { ...field, form: { ...field.form, messages } } : field;
}

export function splitIntoFields(path: string, value: Json | undefined, context: SplitContext): DisplayField[] {
  const fields = splitValue(path, value, context);
  const holdsMessages = fields.some(({ form }) => form.kind === 'messages');
  if (typeof value !== 'string' || !holdsMessages || decodeFieldValue(path, value) === value) return fields;
  return fields.map((field) => withMessages(field, locateInString(getFieldMessages(field), value, path)));
}

function splitValue(
  path: string,
  value: Json | undefined,
  { siblings, keptWhole, depth, decodes = true }: SplitContext,
): DisplayField[] {
  const whole: DisplayField = { path, value, form: detectFieldFormat(path, value, siblings) };
  if (value === undefined || keptWhole.includes(path)) return [whole];
  const mustSplit = keptWhole.some((inner) => inner.startsWith(`${path}.`));
  if (isPlaceholder('', value) || (typeof value === 'string' && !decodes)) return [whole];
  const entries = mustSplit || maySplit(whole, depth) ? splittableEntries(value, path) : [];
  if (entries.length === 0 || (entries.length > (depth === 0 ? MOST_KEYS : MOST_INNER_FIELDS) && !mustSplit))
    return [whole];
  const place = { siblings: entries.map(([key]) => key), keptWhole, depth: depth + 1, decodes };
  const inner = entries.map(([key, entry]) => splitIntoFields(`${path}.${joinPath([key])}`, entry, place));
  const fields = inner.toSorted((a, b) => rank(a, keptWhole) - rank(b, keptWhole)).flat();
  const isRecord = depth === 0 && isJsonObject(value);
  return mustSplit || isRecord || (fields.length <= MOST_INNER_FIELDS && fields.some(isMainContent)) ? fields : [whole];
}

function maySplit({ path, form }: DisplayField, depth: number): boolean {
  if (form.kind !== 'data' && form.kind !== 'fact') return false;
  return depth < (isMetadataPath(path) ? 1 : MAX_DEPTH) && !isWeaveType(form.value) && !isWeaveObject(form.value);
}

/** JSON within a string is not split into fields, unless it contains a conversation. */
function splittableEntries(value: Json, path: string): [string, Json][] {
  const inner = decodeFieldValue(path, value);
  const entries = Array.isArray(inner) || isJsonObject(inner) ? Object.entries(inner) : [];
  if (inner === value) return entries;
  return entries.some(([key, entry]) => detectFieldFormat(`${path}.${joinPath([key])}`, entry).kind === 'messages')
    ? entries
    : [];
}

/**
 * Keys keep their order, except that settings move before the prompt or after the answer, so that those two are
 * adjacent.
 */
function rank([field, ...others]: DisplayField[], keptWhole: string[]): number {
  if (!field || others.length > 0 || keptWhole.includes(field.path)) return 0;
  const { path, form } = field;
  if (form.kind === 'fact') return isOutputPath(path) ? 1 : -3;
  if (form.kind === 'tools') return -2;
  return form.kind === 'messages' && form.messages.every(({ role }) => role === 'system') ? -1 : 0;
}

function isMainContent({ path, form }: DisplayField): boolean {
  if (form.kind === 'content') {
    // Short prose near the top level is shown as its own field, since it is usually a column of a dataset row.
    const isNear = splitPath(path).length <= 3 && !/\.\d+\./.test(path);
    return typeof form.value !== 'string' || form.value.length > LONG_TEXT || isNear;
  }
  if (form.kind === 'texts') return form.texts.some((text) => text.length > LONG_TEXT);
  return form.kind === 'messages' || form.kind === 'documents';
}
