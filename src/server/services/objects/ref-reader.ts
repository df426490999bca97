import { managesProject } from '../../../domain/accounts/roles.ts';
import { valueAt } from '../../../domain/calls/paths.ts';
import type { Json } from '../../../domain/json/json.ts';
import { isRef, type ObjectRef, parseRef, type Ref } from '../../../domain/refs.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { readRows, readRowDigests } from './tables.ts';

/** Refs may lead to other refs, and could form a cycle. */
const MAX_HOPS = 10;

/**
 * Returns undefined if there is no such object. Returns null if the object is deleted, or lacks the part that the ref
 * names.
 */
export type RefReader = (ref: ObjectRef) => Promise<Json | undefined>;

/**
 * The reader loads each object once, however many refs lead into it. Anyone can write a ref, so a ref to another
 * project finds nothing unless the caller manages that project.
 */
export function createRefReader(context: Context, projectId: string): RefReader {
  const mayEnter = (ref: Ref): boolean => ref.projectId === projectId || managesProject(context.user, ref.projectId);
  const objects = new Map<string, Promise<Json | undefined>>();
  const readObjectValue = (ref: ObjectRef): Promise<Json | undefined> => {
    const key = `${ref.projectId}/${ref.kind}/${ref.objectId}:${ref.version}`;
    const val =
      objects.get(key) ?? context.store.objects.read(ref).then((object) => (object?.deleted_at ? null : object?.val));
    objects.set(key, val);
    return val;
  };

  const read = async (ref: ObjectRef, hops: number): Promise<Json | undefined> => {
    let value = mayEnter(ref) ? await readObjectValue(ref) : undefined;
    if (value === undefined) return undefined;
    for (const [edge = '', argument = ''] of splitIntoChunks(ref.extra, 2)) {
      value = (await step(value, edge, decodeRefPart(argument), hops)) ?? null;
    }
    return value;
  };

  const step = async (from: Json, edge: string, argument: string, hops: number): Promise<Json | undefined> => {
    const ref = isRef(from) && hops < MAX_HOPS ? parseRef(from) : undefined;
    if (ref && 'objectId' in ref) return step((await read(ref, hops + 1)) ?? null, edge, argument, hops + 1);
    if (ref?.kind !== 'table') return edge === 'id' ? null : valueAt(from, [argument]);
    if (!mayEnter(ref)) return null;
    const digest =
      edge === 'id' ? argument : valueAt((await readRowDigests(context, ref.projectId, ref.id)) ?? [], [argument]);
    return typeof digest === 'string' ? (await readRows(context, ref.projectId, [digest])).get(digest) : null;
  };

  return (ref) => read(ref, 0);
}

function decodeRefPart(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
