import type { Call } from '../calls/call.ts';
import { fieldOf, isOutput, joinPath, parentOf, shownFields, splitPath } from '../calls/paths.ts';
import { isJsonObject, type Json } from '../json/json.ts';
import { isWeaveObject, isWeaveType } from '../messages/shapes/weave.ts';
import { type Form, formOf, isAside } from './form.ts';
import { readable } from './readable.ts';

export interface Field {
  path: string;
  /** The value as it was logged, or undefined if the call lacks the path. */
  value: Json | undefined;
  form: Form;
}

const MOST_KEYS = 200;
const MOST_INNER_FIELDS = 24;
const DEEPEST = 4;
/** A text shorter than this stays inside a JSON tree, where it is easy enough to read. */
const LONG_TEXT = 80;

/** Reads a call's display fields. An object that holds prose or messages is split into one field for each key. */
export function fieldsOf(call: Call, displayFields: string[], keptWhole: string[] = []): Field[] {
  const paths = shownFields(displayFields);
  return paths.flatMap((path) => {
    const siblings = paths
      .filter((other) => parentOf(other) === parentOf(path))
      .flatMap((other) => splitPath(other).slice(-1));
    return fieldsWithin(path, fieldOf(call, path), { siblings, keptWhole, depth: 0 });
  });
}

interface Place {
  siblings: string[];
  /** The paths that must each become exactly one field. */
  keptWhole: string[];
  depth: number;
}

export function fieldsWithin(path: string, value: Json | undefined, { siblings, keptWhole, depth }: Place): Field[] {
  const whole: Field = { path, value, form: formOf(path, value, siblings) };
  if (value === undefined || keptWhole.includes(path)) return [whole];
  const mustSplit = keptWhole.some((inner) => inner.startsWith(`${path}.`));
  const entries = mustSplit || maySplit(whole, depth) ? entriesOf(value, path) : [];
  if (entries.length === 0 || (entries.length > (depth === 0 ? MOST_KEYS : MOST_INNER_FIELDS) && !mustSplit))
    return [whole];
  const place = { siblings: entries.map(([key]) => key), keptWhole, depth: depth + 1 };
  const inner = entries.map(([key, entry]) => fieldsWithin(`${path}.${joinPath([key])}`, entry, place));
  const fields = inner.toSorted((a, b) => rank(a, keptWhole) - rank(b, keptWhole)).flat();
  const isRecord = depth === 0 && isJsonObject(value);
  return mustSplit || isRecord || (fields.length <= MOST_INNER_FIELDS && fields.some(isReading)) ? fields : [whole];
}

function maySplit({ path, form }: Field, depth: number): boolean {
  if (form.kind !== 'data' && form.kind !== 'fact') return false;
  return depth < (isAside(path) ? 1 : DEEPEST) && !isWeaveType(form.value) && !isWeaveObject(form.value);
}

/** JSON within a string is not split into fields, unless it contains a conversation. */
function entriesOf(value: Json, path: string): [string, Json][] {
  const inner = readable(value);
  const entries = Array.isArray(inner) || isJsonObject(inner) ? Object.entries(inner) : [];
  if (inner === value) return entries;
  return entries.some(([key, entry]) => formOf(`${path}.${joinPath([key])}`, entry).kind === 'messages') ? entries : [];
}

/**
 * Keys keep their order, except that settings move before the prompt or after the answer, so that those two are
 * adjacent.
 */
function rank([field, ...others]: Field[], keptWhole: string[]): number {
  if (!field || others.length > 0 || keptWhole.includes(field.path)) return 0;
  const { path, form } = field;
  if (form.kind === 'fact') return isOutput(path) ? 1 : -3;
  if (form.kind === 'tools') return -2;
  return form.kind === 'messages' && form.messages.every(({ role }) => role === 'system') ? -1 : 0;
}

function isReading({ path, form }: Field): boolean {
  if (form.kind === 'content') {
    // Short prose near the top level is shown as its own field, since it is usually a column of a dataset row.
    const isNear = splitPath(path).length <= 3 && !/\.\d+\./.test(path);
    return typeof form.value !== 'string' || form.value.length > LONG_TEXT || isNear;
  }
  if (form.kind === 'texts') return form.texts.some((text) => text.length > LONG_TEXT);
  return form.kind === 'messages' || form.kind === 'documents';
}
