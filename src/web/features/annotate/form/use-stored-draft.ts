import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { type Draft, readDraft, writeDraft } from '../local-state.ts';

/** Stores each change to a form, and hands over those that another tab makes to the same form. */
export function useStoredDraft(
  key: string,
  { answers, note, basedOn, rubricVersion }: Draft,
  onChangedElsewhere: (draft: Draft) => void,
): void {
  // What came from storage is not written back, where it could replace something newer.
  const known = useRef({ answers, note });
  useLayoutEffect(() => {
    if (answers === known.current.answers && note === known.current.note) return;
    known.current = { answers, note };
    writeDraft(key, { answers, note, basedOn, rubricVersion });
  }, [key, answers, note, basedOn, rubricVersion]);

  const onStorage = useEffectEvent((event: StorageEvent) => {
    const draft = event.key === key ? readDraft(key) : undefined;
    // A tab that has another rubric catches up by itself, and reads the draft then.
    if (!draft || (draft.rubricVersion ?? rubricVersion) !== rubricVersion) return;
    known.current = draft;
    onChangedElsewhere(draft);
  });
  useEffect(() => {
    window.addEventListener('storage', onStorage);
    return () => window.removeEventListener('storage', onStorage);
  }, []);
}
