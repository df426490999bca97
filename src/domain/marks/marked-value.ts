// Finds what a mark's path names in a call.
import type { Call } from '../calls/call.ts';
import { isWithinPath, joinPath, normalizePath, splitPath, valueAt } from '../calls/paths.ts';
import type { Json } from '../json/json.ts';
import type { ShownCall } from '../questions/kinds/question-kind.ts';
import { decodeFieldValue } from '../reading/field-messages.ts';

interface MarkedValue {
  /** The path in its one spelling, with every index counted from the start of its list. */
  path: string;
  value: Json | undefined;
  /** Whether the path leads into JSON within a string. Offsets would then name no logged text. */
  isDecoded: boolean;
}

export function findMarkedValue(call: Call, path: string): MarkedValue {
  const walked: string[] = [];
  let value: Json | undefined = call;
  let isDecoded = false;
  for (const segment of splitPath(normalizePath(path))) {
    if (typeof value === 'string') [value, isDecoded] = [decodeFieldValue(joinPath(walked), value), true];
    const index = Array.isArray(value) && /^-?\d+$/.test(segment) ? Number(segment) : undefined;
    const length = Array.isArray(value) ? value.length : 0;
    walked.push(index === undefined ? segment : String(index < 0 ? index + length : index));
    value = valueAt(value, [segment]);
  }
  return { path: joinPath(walked), value, isDecoded };
}

/** Returns the fields that may be marked. `field` is undefined for a question about all that is shown. */
export function listMarkedFields(field: string | undefined, { call, fields }: ShownCall): string[] {
  return (field === undefined ? fields : [field]).map((path) => findMarkedValue(call, path).path);
}

export function isWithinMarkedFields(path: string, field: string | undefined, shown: ShownCall): boolean {
  const found = findMarkedValue(shown.call, path);
  return listMarkedFields(field, shown).some((outer) => isWithinPath(found.path, outer));
}
