import { useMemo, useState } from 'react';
import { foldText } from '../../../domain/fold-text.ts';
import { type FailureKind, listNoteKinds, type Note } from '../../../domain/notes/taxonomy.ts';

export const ALL = '';
export const NOT_GROUPED = 'not-grouped';

interface Filter {
  search: string;
  /** This is `ALL`, `NOT_GROUPED` or the id of a kind. */
  only: string;
}

export interface NoteSelection extends Filter {
  shown: Note[];
  /** The index of the current note among those shown. */
  index: number;
  ticked: ReadonlySet<string>;
  /** The ticked notes, or else the current one. */
  chosen: Note[];
  filter: (change: Partial<Filter>) => void;
  moveTo: (index: number) => void;
  toggleTicks: (notes: Note[]) => void;
  clearTicks: () => void;
}

export function useNoteSelection(notes: Note[], resolved: Map<string, FailureKind>): NoteSelection {
  const [{ search, only: wanted }, setFilter] = useState<Filter>({ search: '', only: ALL });
  // The cursor follows its note when others arrive. If the note leaves the list, the one in its place is current.
  const [cursor, setCursor] = useState<{ id?: string; index: number }>({ index: 0 });
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [foldedTexts] = useState(() => new Map<string, string>());
  const only = wanted === NOT_GROUPED ? wanted : (resolved.get(wanted)?.id ?? ALL);

  const shown = useMemo(() => {
    const words = foldText(search).split(/\s+/).filter(Boolean);
    return notes.filter((note) => {
      if (only !== ALL) {
        const kinds = listNoteKinds(note, resolved);
        if (only === NOT_GROUPED ? kinds.length > 0 : !kinds.some(({ id }) => id === only)) return false;
      }
      if (words.length === 0) return true;
      const folded = foldedTexts.get(note.text) ?? foldText(note.text);
      foldedTexts.set(note.text, folded);
      return words.every((word) => folded.includes(word));
    });
  }, [notes, resolved, search, only, foldedTexts]);

  const within = (at: number): number => Math.max(0, Math.min(at, shown.length - 1));
  const found = shown.findIndex(({ id }) => id === cursor.id);
  const index = found < 0 ? within(cursor.index) : found;
  const tickedNotes = ticked.size > 0 ? notes.filter(({ id }) => ticked.has(id)) : [];
  return {
    search,
    only,
    shown,
    index,
    ticked,
    chosen: tickedNotes.length > 0 ? tickedNotes : shown.slice(index, index + 1),
    filter(change) {
      setFilter({ search, only, ...change });
      setCursor({ index: 0 });
    },
    moveTo: (at) => setCursor({ id: shown[within(at)]?.id, index: within(at) }),
    toggleTicks(some) {
      const next = new Set(ticked);
      const areTicked = some.every(({ id }) => ticked.has(id));
      for (const { id } of some) {
        if (areTicked) next.delete(id);
        else next.add(id);
      }
      setTicked(next);
    },
    clearTicks: () => setTicked(new Set()),
  };
}
