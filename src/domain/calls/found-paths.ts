import { isJsonObject, type Json, toNumber } from '../json/json.ts';
import { isWeaveType } from '../messages/shapes/weave.ts';
import { isPlaceholder } from '../reading/client-arguments.ts';
import type { Call } from './call.ts';
import { joinPath } from './paths.ts';
import { previewField } from './preview.ts';

const MAX_DEPTH = 4;
const MAX_PATHS = 400;

export interface FoundPath {
  path: string;
  type: 'string' | 'number' | 'boolean' | 'array' | 'object' | 'null';
  calls: number;
  example: string;
}

/** Lists the paths that occur in these calls, each before the paths within it. A list counts as one value. */
export function findPaths(calls: Call[]): FoundPath[] {
  const found = new Map<string, FoundPath & { within: string[] }>();
  const visit = (value: Json, segments: string[], siblings: string[]): void => {
    const path = joinPath(segments);
    let entry = found.get(path);
    if (!entry) {
      if (found.size >= MAX_PATHS && segments.length > 1) return;
      found.set(path, (entry = { path, type: 'null', calls: 0, example: '', within: [] }));
      siblings.push(path);
    }
    entry.calls++;
    if (entry.type === 'null') entry.type = getValueType(value);
    entry.example ||= previewField(path, value);
    // A typed value, such as an image, is shown whole.
    if (!isJsonObject(value) || segments.length >= MAX_DEPTH || isWeaveType(value)) return;
    for (const [key, inner] of Object.entries(value))
      if (key !== '_ref' && !(segments[0] === 'inputs' && isPlaceholder(key, inner)))
        visit(inner, [...segments, key], entry.within);
  };
  const roots = ['inputs', 'output', 'exception', 'attributes'] as const;
  for (const call of calls) {
    for (const root of roots) {
      const value = call[root];
      if (value !== null && !(isJsonObject(value) && Object.keys(value).length === 0)) visit(value, [root], []);
    }
  }
  const flatten = (path: string): FoundPath[] => {
    const entry = found.get(path);
    if (!entry) return [];
    const { within, ...own } = entry;
    return [own, ...within.flatMap(flatten)];
  };
  return roots.flatMap(flatten);
}

function getValueType(value: Json): FoundPath['type'] {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (toNumber(value) !== undefined) return 'number';
  if (typeof value === 'string') return 'string';
  return typeof value === 'boolean' ? 'boolean' : 'object';
}
