// The kinds of failure into which a manager groups a queue's notes. The page and the server apply the same rules.
import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { isSameName } from '../questions/scorer-id.ts';

const id = z.string().min(1).max(64);

/** A merged or removed kind keeps its notes, so either is one write and can be undone. */
export const failureKind = z.object({
  id: id.describe('Kinds are listed in the order of their ids'),
  name: z.string().trim().min(1, 'A kind needs a name').max(limits.labelLength),
  merged_into: id.nullable().default(null).describe('The kind under which its notes now count'),
  removed: z.boolean().default(false),
  option: z
    .string()
    .max(limits.labelLength)
    .nullable()
    .default(null)
    .describe('Its name when it was last made an option'),
});
export type FailureKind = z.infer<typeof failureKind>;

export const note = z.object({
  id: z.string(),
  item_id: z.string(),
  call_id: z.string(),
  position: count,
  text: z.string(),
  is_tag: z.boolean(),
  question: z.string().nullable().describe("The name of the scorer that it answers; null for the item's own note"),
  author: z.string(),
  failed: z.boolean().nullable().describe("By the item's final value, if the queue has a pass-or-fail question"),
  kind_ids: z.array(z.string()).describe('The kinds that it was put into, including merged and removed ones'),
});
export type Note = z.infer<typeof note>;

export const groupingChange = z.discriminatedUnion('type', [
  z.object({ type: z.literal('kind'), kind: failureKind }).describe('Makes, renames, merges or removes a kind'),
  z.object({
    type: z.enum(['put', 'take']),
    kind_id: id,
    notes: z.array(z.object({ id, call_id: z.string() })).max(limits.filterEntries),
  }),
]);
export type GroupingChange = z.infer<typeof groupingChange>;

export interface Taxonomy {
  kinds: FailureKind[];
  notes: Note[];
}

/** Maps each kind's id to the kind under which its notes count. A removed kind has no entry. */
export function resolveKinds(kinds: FailureKind[]): Map<string, FailureKind> {
  const byId = new Map(kinds.map((kind) => [kind.id, kind]));
  const follow = (kind: FailureKind, path: FailureKind[]): FailureKind => {
    // Two managers may merge two kinds into each other at once. The kind with the first id then stands.
    if (path.includes(kind)) return path.slice(path.indexOf(kind)).reduce((a, b) => (a.id < b.id ? a : b));
    const next = byId.get(kind.merged_into ?? '');
    return next ? follow(next, [...path, kind]) : kind;
  };
  return new Map(
    kinds.flatMap((kind) => {
      const target = follow(kind, []);
      return target.removed ? [] : [[kind.id, target] as const];
    }),
  );
}

/** Returns the kinds that are neither merged nor removed. */
export function listStandingKinds(kinds: FailureKind[]): FailureKind[] {
  const resolved = resolveKinds(kinds);
  return kinds.filter((kind) => resolved.get(kind.id) === kind);
}

/** Returns the kinds with this one added or replaced. A kind that takes another's name is merged into that one. */
export function withKind(kinds: FailureKind[], kind: FailureKind): FailureKind[] {
  const namesake = listStandingKinds(kinds).find((one) => one.id !== kind.id && isSameName(one.name, kind.name));
  const saved = namesake && !kind.merged_into && !kind.removed ? { ...kind, merged_into: namesake.id } : kind;
  return [...kinds.filter((one) => one.id !== kind.id), saved].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** Returns the ids of this kind and of all that count as the same. */
export function listMergedIds(kinds: FailureKind[], kindId: string): string[] {
  const resolved = resolveKinds(kinds);
  const target = resolved.get(kindId);
  return target ? kinds.flatMap((kind) => (resolved.get(kind.id) === target ? kind.id : [])) : [kindId];
}

/** Passes over the notes once, however many changes there are. */
export function applyChanges(before: Taxonomy, changes: GroupingChange[]): Taxonomy {
  let { kinds } = before;
  const moves = new Map<string, ((kindIds: string[]) => string[])[]>();
  for (const change of changes) {
    if (change.type === 'kind') {
      kinds = withKind(kinds, change.kind);
      continue;
    }
    const taken = change.type === 'take' ? listMergedIds(kinds, change.kind_id) : undefined;
    const move = (kindIds: string[]): string[] =>
      taken ? kindIds.filter((one) => !taken.includes(one)) : [...new Set([...kindIds, change.kind_id])];
    for (const one of change.notes) moves.set(one.id, [...(moves.get(one.id) ?? []), move]);
  }
  const notes = before.notes.map((one) => {
    const kindIds = moves.get(one.id)?.reduce((ids, move) => move(ids), one.kind_ids);
    return kindIds ? { ...one, kind_ids: kindIds } : one;
  });
  return { kinds, notes };
}

export function listNoteKinds({ kind_ids: ids }: Note, resolved: Map<string, FailureKind>): FailureKind[] {
  return [...new Set(ids.flatMap((kindId) => resolved.get(kindId) ?? []))];
}

/** Returns the ids of the items in each standing kind. An item counts once, however many of its notes are there. */
export function groupItems({ kinds, notes }: Taxonomy): Map<FailureKind, Set<string>> {
  const resolved = resolveKinds(kinds);
  const items = new Map(listStandingKinds(kinds).map((kind) => [kind, new Set<string>()]));
  for (const one of notes) for (const kind of listNoteKinds(one, resolved)) items.get(kind)?.add(one.item_id);
  return items;
}
