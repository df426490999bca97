import { isJsonObject, type Json } from '../json/json.ts';
import type { Call } from './call.ts';

/** The columns of a call that a path can lead into. */
export const JSON_COLUMNS = ['inputs', 'output', 'attributes', 'summary'];

/** Splits on dots. `\.` is a literal dot in a key, and the only escape. */
export function splitPath(path: string): string[] {
  return path.split(/(?<!\\)\./).map((segment) => segment.replaceAll('\\.', '.'));
}

export function joinPath(segments: string[]): string {
  return segments.map((segment) => segment.replaceAll('.', '\\.')).join('.');
}

export function parentPath(path: string): string {
  return joinPath(splitPath(path).slice(0, -1));
}

/** Whether `path` is `outer`, or leads into it. */
export function isWithinPath(path: string, outer: string): boolean {
  return `${path}.`.startsWith(`${outer}.`);
}

export function isOutputPath(path: string): boolean {
  return splitPath(path)[0] === 'output';
}

/** Rewrites `input.x` as `inputs.x`. Both spellings mean the same display field. */
export function normalizePath(path: string): string {
  return path.replace(/^input(?=\.|$)/, 'inputs');
}

/** Returns the fields to show for an item. An empty list means the inputs and the output. */
export function shownFields(displayFields: string[]): string[] {
  return displayFields.length === 0 ? ['inputs', 'output'] : [...new Set(displayFields.map(normalizePath))];
}

/** Returns the display fields that together show the whole call. */
export function wholeCallFields(call: Call | null): string[] {
  return ['inputs', 'output', ...(Object.keys(call?.attributes ?? {}).length > 0 ? ['attributes'] : [])];
}

/** Lists the ancestors of these fields. Any of them may hold a ref that must be resolved to reach the field. */
export function ancestorPaths(fields: string[]): string[] {
  const prefixes = (path: string[]): string[] => path.slice(1).map((_, at) => joinPath(path.slice(0, at + 1)));
  return [...new Set(fields.map(normalizePath).map(splitPath).flatMap(prefixes))];
}

/** Reads the value at a path. An integer segment indexes an array, from the end if it is negative. */
export function valueAt(root: Json | undefined, segments: string[]): Json | undefined {
  let value = root;
  for (const segment of segments) {
    if (Array.isArray(value)) value = /^-?\d+$/.test(segment) ? value.at(Number(segment)) : undefined;
    else value = isJsonObject(value) && Object.hasOwn(value, segment) ? value[segment] : undefined;
  }
  return value;
}

/** Returns the value of a display field, or undefined if the call lacks it. */
export function getCallField(call: Call, path: string): Json | undefined {
  return valueAt(call, splitPath(normalizePath(path)));
}
