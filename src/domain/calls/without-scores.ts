import { isJsonObject, type JsonObject } from '../json/json.ts';
import type { Call } from './call.ts';
import { isWithinPath } from './paths.ts';

/** The paths where a call that was imported from another tool keeps that tool's scores and labels. */
const IMPORTED_SCORES = [
  'attributes.scores',
  'attributes.trace.scores',
  'attributes.feedback',
  'attributes.feedback_stats',
  'attributes.label_studio',
  'summary.weave.feedback',
];

function omit(object: JsonObject, [key = '', ...rest]: string[]): JsonObject {
  const { [key]: inner, ...others } = object;
  if (rest.length === 0) return others;
  return isJsonObject(inner) ? { ...object, [key]: omit(inner, rest) } : object;
}

/** Removes imported scores from a call, except those that overlap one of the `shown` fields. */
export function withoutScores(call: Call, shown: string[]): Call {
  const isAsked = (path: string): boolean =>
    shown.some((field) => isWithinPath(field, path) || isWithinPath(path, field));
  const hidden = IMPORTED_SCORES.filter((path) => !isAsked(path));
  return { ...call, ...hidden.reduce<JsonObject>((left, path) => omit(left, path.split('.')), call) };
}
