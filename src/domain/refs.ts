import { isJsonObject, type Json } from './json/json.ts';

const SCHEME = 'weave:///';
const REF = /^weave:\/\/\/([^/]+\/[^/]+)\/(object|op|table|call)\/([^/]+)((?:\/[^/]+\/[^/]*)*)$/;

export interface ObjectRef {
  kind: 'object' | 'op';
  projectId: string;
  objectId: string;
  /** A digest, `latest`, `v<N>` or an alias. */
  version: string;
  /** Pairs such as `attr/rows`, still percent-encoded, that lead into the value. */
  extra: string[];
}

export type Ref = ObjectRef | { kind: 'table' | 'call'; projectId: string; id: string };

export function parseRef(text: string): Ref | undefined {
  const [, projectId, kind, name, rest = ''] = REF.exec(text) ?? [];
  if (projectId === undefined || name === undefined) return undefined;
  if (kind === 'table' || kind === 'call') return { kind, projectId, id: name };
  const colon = name.lastIndexOf(':');
  if (colon < 1 || colon === name.length - 1) return undefined;
  return {
    kind: kind === 'op' ? 'op' : 'object',
    projectId,
    objectId: name.slice(0, colon),
    version: name.slice(colon + 1),
    extra: rest.split('/').slice(1),
  };
}

export function parseObjectRef(text: string): ObjectRef | undefined {
  const ref = parseRef(text);
  return ref && 'objectId' in ref ? ref : undefined;
}

/** Returns the id of the call that `text` names, if it names one of this project. */
export function parseCallId(projectId: string, text: unknown): string | undefined {
  const ref = typeof text === 'string' ? parseRef(text) : undefined;
  return ref?.kind === 'call' && ref.projectId === projectId ? ref.id : undefined;
}

export function objectRef(
  projectId: string,
  objectId: string,
  version: string,
  kind: ObjectRef['kind'] = 'object',
): string {
  return `${SCHEME}${projectId}/${kind}/${objectId}:${version}`;
}

export function callRef(projectId: string, callId: string): string {
  return `${SCHEME}${projectId}/call/${callId}`;
}

export function tableRef(projectId: string, digest: string): string {
  return `${SCHEME}${projectId}/table/${digest}`;
}

/** Returns the name in an op or object ref, or else the text itself. */
export function nameInRef(text: string): string {
  return parseObjectRef(text)?.objectId ?? /^weave:\/\/\/.*\/([^/:]+):[^/]*$/.exec(text)?.[1] ?? text;
}

export function isRef(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith(SCHEME);
}

/** Lists every string within `value` that is a ref. */
export function findRefs(value: Json): string[] {
  if (Array.isArray(value)) return value.flatMap(findRefs);
  if (isJsonObject(value)) return Object.values(value).flatMap(findRefs);
  return isRef(value) ? [value] : [];
}

/** Describes a ref for people, as in "qa › rows › a row". */
export function refLabel(text: string): string {
  const ref = parseRef(text);
  if (!ref) return text;
  if (!('objectId' in ref)) return `a ${ref.kind}`;
  const steps = ref.extra.flatMap((step, at) => (at % 2 === 0 ? [] : ref.extra[at - 1] === 'id' ? 'a row' : step));
  return [ref.objectId, ...steps].join(' › ');
}
