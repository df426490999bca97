// Each edit of the grouping is a list of changes, with the changes that undo it.
import { v7 as uuid } from 'uuid';
import { limits } from '../../../domain/limits.ts';
import {
  type FailureKind,
  type GroupingChange,
  listMergedIds,
  listStandingKinds,
  type Note,
} from '../../../domain/notes/taxonomy.ts';
import { isSameName } from '../../../domain/questions/scorer-id.ts';
import { pluralize } from '../../ui/format.ts';

export interface Edit {
  /** Says what was done. */
  summary: string;
  changes: GroupingChange[];
  undo: GroupingChange[];
}

function moveNotes(type: 'put' | 'take', kind: FailureKind, notes: Note[]): GroupingChange[] {
  const size = limits.filterEntries;
  return Array.from({ length: Math.ceil(notes.length / size) }, (_, at) => ({
    type,
    kind_id: kind.id,
    notes: notes.slice(at * size, (at + 1) * size).map(({ id, call_id }) => ({ id, call_id })),
  }));
}

function listOutside(kinds: FailureKind[], kind: FailureKind, notes: Note[]): Note[] {
  const merged = listMergedIds(kinds, kind.id);
  return notes.filter((note) => !note.kind_ids.some((id) => merged.includes(id)));
}

export function areAllInKind(kinds: FailureKind[], kind: FailureKind, notes: Note[]): boolean {
  return listOutside(kinds, kind, notes).length === 0;
}

export function putNotes(kinds: FailureKind[], kind: FailureKind, notes: Note[]): Edit {
  const outside = listOutside(kinds, kind, notes);
  return {
    summary: `Put ${pluralize(outside.length, 'note')} into “${kind.name}”.`,
    changes: moveNotes('put', kind, outside),
    undo: moveNotes('take', kind, outside),
  };
}

export function takeNotes(kind: FailureKind, notes: Note[]): Edit {
  return {
    summary: `Took ${pluralize(notes.length, 'note')} out of “${kind.name}”.`,
    changes: moveNotes('take', kind, notes),
    undo: moveNotes('put', kind, notes),
  };
}

/** Makes the kind first, unless one has that name. */
export function putNotesByName(kinds: FailureKind[], name: string, notes: Note[]): Edit {
  const known = listStandingKinds(kinds).find((kind) => isSameName(kind.name, name));
  if (known) return putNotes(kinds, known, notes);
  const kind = { id: uuid(), name, merged_into: null, removed: false, option: null };
  const { summary, changes, undo } = putNotes(kinds, kind, notes);
  return {
    summary,
    changes: [{ type: 'kind', kind }, ...changes],
    undo: [...undo, { type: 'kind', kind: { ...kind, removed: true } }],
  };
}

function changeKind(kind: FailureKind, fields: Partial<FailureKind>, summary: string): Edit {
  return { summary, changes: [{ type: 'kind', kind: { ...kind, ...fields } }], undo: [{ type: 'kind', kind }] };
}

/** A kind that takes another's name is merged into that one. */
export function renameKind(kinds: FailureKind[], kind: FailureKind, name: string): Edit {
  const namesake = listStandingKinds(kinds).find((one) => one.id !== kind.id && isSameName(one.name, name));
  return namesake
    ? changeKind(kind, { merged_into: namesake.id }, `Merged “${kind.name}” into “${namesake.name}”.`)
    : changeKind(kind, { name }, `Renamed “${kind.name}” to “${name}”.`);
}

export function removeKind(kind: FailureKind): Edit {
  return changeKind(kind, { removed: true }, `Removed “${kind.name}”.`);
}
