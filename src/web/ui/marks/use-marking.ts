import { type RefObject, useEffectEvent, useLayoutEffect, useState } from 'react';
import type { Json } from '../../../domain/json/json.ts';
import type { Mark } from '../../../domain/marks/mark.ts';
import type { MarksQuestion } from '../../../domain/questions/kinds/marks.ts';
import { placeReadingCursor } from '../viewer/reading-cursor.ts';
import { toggleMarks } from './edit-marks.ts';
import { createCardMark, findMarkedView } from './marked-view.ts';
import { type Marking, type MarkSelection, selectAtCursor, selectRange, showSelection } from './selection.ts';

const NO_WORDS = 'These words were decoded from what was logged, so only their whole message or field can be marked.';

export interface MarkingState {
  selection: MarkSelection | undefined;
  /** Says why the last key or click did nothing. */
  notice: string | undefined;
  findMarking: () => Marking | undefined;
  select: (selection: MarkSelection | undefined, notice?: string) => void;
  applyLabel: (label: Json | undefined) => void;
}

interface MarkingProps {
  question: MarksQuestion;
  root: RefObject<HTMLElement | null>;
  isActive: boolean;
  marks: Mark[];
  onChange: (marks: Mark[]) => void;
}

/** Holds the selection of one marks question, and follows the mouse. */
export function useMarking({ question, root, isActive, marks, onChange }: MarkingProps): MarkingState {
  const { field, maxItems } = question;
  const [state, setState] = useState<{ selection?: MarkSelection; notice?: string; isActive: boolean }>({ isActive });
  if (state.isActive !== isActive) setState(isActive ? { ...state, isActive } : { isActive });
  const findMarking = (): Marking | undefined => {
    const view = findMarkedView(root.current);
    return view && { view, field };
  };
  const setSelection = (selection: MarkSelection | undefined, notice?: string): void =>
    setState((last) => ({ isActive: last.isActive, selection, notice }));
  const focusQuestion = (): void =>
    root.current?.closest<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });

  // A drag may end anywhere, so it counts by where it began.
  const onPointerUp = useEffectEvent((target: EventTarget | null) => {
    const marking = findMarking();
    if (!marking || !(target instanceof Element) || !marking.view.pane.contains(target)) return;
    const dragged = document.getSelection();
    const range = dragged?.isCollapsed === false ? dragged.getRangeAt(0) : undefined;
    const selection = range && selectRange(marking, range);
    const stop = (selection?.element ?? target).closest('[data-stop]');
    // Words selected while another question is active go to the first marks question that can take them.
    const isTaken = !isActive && document.activeElement?.querySelector(':scope[aria-current] [data-marks-input]');
    if (isTaken || !(isActive || selection)) return;
    if (stop) placeReadingCursor(marking.view.pane, stop);
    const card = stop && createCardMark(marking.view, stop, field);
    if (selection) focusQuestion();
    setSelection(selection, range && !selection && stop ? (card ? NO_WORDS : describeOutside(field)) : undefined);
  });
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    let pressed: EventTarget | null = null;
    window.addEventListener('pointerdown', ({ target }) => (pressed = target), { signal });
    // The active question hears first.
    window.addEventListener('pointerup', () => onPointerUp(pressed), { capture: isActive, signal });
    return () => listening.abort();
  }, [isActive]);

  return {
    selection: state.selection,
    notice: state.notice,
    findMarking,
    select(selection, notice) {
      document.getSelection()?.removeAllRanges();
      const marking = findMarking();
      if (selection && marking) showSelection(marking.view, selection);
      setSelection(selection, notice);
    },
    applyLabel(label) {
      const marking = findMarking();
      const target = state.selection ?? (marking && selectAtCursor(marking));
      focusQuestion();
      if (!target)
        return setSelection(undefined, `Select some words or a message first${field ? `, in ${field}` : ''}.`);
      const next = toggleMarks(marks, target.marks, label, maxItems);
      if (next.length > Math.max(marks.length, maxItems ?? Infinity))
        return setSelection(state.selection, `This question takes at most ${maxItems ?? 0} marks.`);
      // The browser's own selection would hide the new mark, and the arrows are the page's again after the mouse.
      const wasDragged = document.getSelection()?.isCollapsed === false;
      document.getSelection()?.removeAllRanges();
      setSelection(wasDragged ? undefined : state.selection);
      onChange(next);
    },
  };
}

function describeOutside(field: string | undefined): string {
  return `Only ${field ?? 'this item’s own fields'} can be marked for this question.`;
}
