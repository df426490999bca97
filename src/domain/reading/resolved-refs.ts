import type { Call } from '../calls/call.ts';
import { getCallField, shownFields } from '../calls/paths.ts';
import { isJsonObject, type Json, mapLeaves } from '../json/json.ts';
import { parseObjectRef, findRefs } from '../refs.ts';

/** What a ref leads to, or why that cannot be shown. */
export type ResolvedRef = { value: Json } | { problem: string };
export type ResolvedRefs = ReadonlyMap<string, ResolvedRef>;

/** These limits are needed because refs may lead to refs, even in a cycle, and a value may name one ref many times. */
const MOST_HOPS = 3;
const MOST_REFS = 200;

/** Only object refs are resolved. Ops, calls and tables are shown by name. */
function objectRefsIn(value: Json): string[] {
  return [...new Set(findRefs(value))].filter((ref) => parseObjectRef(ref)?.kind === 'object').slice(0, MOST_REFS);
}

export function shownRefs(call: Call, displayFields: string[]): string[] {
  return objectRefsIn(shownFields(displayFields).map((path) => getCallField(call, path) ?? null));
}

/** Reads these refs, and those within their values. */
export async function followRefs(
  refs: string[],
  read: (refs: string[]) => Promise<ResolvedRef[]>,
): Promise<ResolvedRefs> {
  const readings = new Map<string, ResolvedRef>();
  for (let hop = 0, wanted = refs; hop < MOST_HOPS && wanted.length > 0; hop++) {
    const found = await read(wanted);
    for (const [at, reading] of found.entries()) readings.set(wanted[at] ?? '', reading);
    const inner = objectRefsIn(found.map((reading) => ('value' in reading ? reading.value : null)));
    wanted = inner.filter((ref) => !readings.has(ref)).slice(0, MOST_REFS - readings.size);
  }
  return readings;
}

/** Returns the call with each readable ref replaced by its value. */
export function withRefsResolved(call: Call, readings: ResolvedRefs): Call {
  let left = MOST_REFS;
  const resolve = (leaf: Json): Json => {
    const reading = typeof leaf === 'string' ? readings.get(leaf) : undefined;
    return reading && 'value' in reading && left-- > 0 ? reading.value : leaf;
  };
  const { inputs, output, attributes, summary } = call;
  let resolved: Json = { inputs, output, attributes, summary };
  for (let hop = 0; hop < MOST_HOPS; hop++) resolved = mapLeaves(resolved, resolve);
  return isJsonObject(resolved) ? { ...call, ...resolved } : call;
}
