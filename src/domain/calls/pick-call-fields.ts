import { isJsonObject, type Json } from '../json/json.ts';
import { objectInOrder } from '../json/key-order.ts';
import type { Call } from './call.ts';
import { splitPath } from './paths.ts';

/** Keeps only these paths of `value`. A list keeps its length, so that its indexes stay valid. */
function pickPaths(value: Json, paths: string[][]): Json | undefined {
  if (paths.some((path) => path.length === 0)) return value;
  const within = (entry: Json, isKey: (segment: string) => boolean): Json | undefined => {
    const inner = paths.filter(([first = '']) => isKey(first)).map((path) => path.slice(1));
    return inner.length > 0 ? pickPaths(entry, inner) : undefined;
  };
  if (Array.isArray(value)) {
    const names = (at: number) => (key: string) => /^-?\d+$/.test(key) && [at, at - value.length].includes(Number(key));
    return value.map((entry, at) => within(entry, names(at)) ?? null);
  }
  if (!isJsonObject(value)) return undefined;
  return objectInOrder(
    Object.entries(value).flatMap(([key, entry]) => {
      const kept = within(entry, (segment) => segment === key);
      return kept === undefined ? [] : [[key, kept]];
    }),
  );
}

/** Returns a copy of the call with only these fields, its name, its times and its place in its trace. */
export function pickCallFields(call: Call, fields: string[]): Call {
  const bare: Call = {
    ...call,
    inputs: {},
    output: null,
    attributes: {},
    summary: {},
    // The error is shown in place of the output, so whoever may see the output may see the error.
    exception: fields.includes('output') ? call.exception : null,
    thread_id: null,
    turn_id: null,
    wb_user_id: null,
    wb_run_id: null,
    wb_run_step: null,
    wb_run_step_end: null,
  };
  const kept = pickPaths(call, fields.map(splitPath));
  return isJsonObject(kept) ? { ...bare, ...kept } : bare;
}
