import { type RefObject, useEffectEvent, useLayoutEffect } from 'react';
import type { Mark } from '../../../domain/marks/mark.ts';
import { type Action, actionFor, type ActionHandlers } from '../keys/actions.ts';
import { isTextField } from '../keys/key-press.ts';
import { readingActions } from '../workbench/reading.ts';
import { findTargetMark } from './edit-marks.ts';
import { markActions } from './mark-actions.ts';
import { selectAtCursor, startSelection, stepSelection, widenSelection } from './selection.ts';
import type { Unit } from './text-steps.ts';
import type { MarkingState } from './use-marking.ts';

const { nextStop, previousStop, lastReply, nextError, raw } = readingActions;
/** These keys stay the page's, and end the selection because they lead away from it. */
const leavingActions = { nextStop, previousStop, lastReply, nextError, raw };

interface MarkKeysProps {
  root: RefObject<HTMLElement | null>;
  isActive: boolean;
  /** On the adjudicator's page, V and X take people's answers unless something is selected. */
  isRuling: boolean;
  state: MarkingState;
  marks: Mark[];
  onLabelKey: (key: string) => void;
  onNote: (at: number) => void;
  onRemove: (at: number) => void;
}

/** Takes the keys for marking before the form sees them. That works on any page, and also within a dialog. */
export function useMarkKeys({ root, isActive, isRuling, state, marks, ...on }: MarkKeysProps): void {
  const { selection, select, findMarking } = state;

  const listHandlers = ({ shiftKey: extend }: KeyboardEvent): ActionHandlers<keyof typeof markActions> => {
    const marking = findMarking();
    const step = (unit: Unit, forward: string) => (key: string) => {
      if (!marking || !selection) return;
      // In right-to-left text the next word stands to the left.
      const isMirrored = unit === 'word' && /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(selection.element.textContent);
      select(stepSelection(marking, selection, { unit, extend, direction: (key === forward) !== isMirrored ? 1 : -1 }));
    };
    const onTarget = (act: (at: number) => void) => () => {
      const atCursor = marking && selectAtCursor(marking);
      const exact = findTargetMark(marks, (selection ?? atCursor)?.marks);
      const at = exact === -1 && !selection ? marks.length - 1 : exact;
      if (at === -1) select(selection, 'There is no mark here.');
      else act(at);
    };
    return {
      select() {
        const next =
          marking && (selection?.element.isConnected ? widenSelection(marking, selection) : startSelection(marking));
        select(
          next,
          next ? undefined : `Nothing that can be marked is shown${marking?.field ? ` at ${marking.field}` : ''}.`,
        );
      },
      mark: on.onLabelKey,
      ...((selection ?? marks[0]) && { note: onTarget(on.onNote), remove: onTarget(on.onRemove) }),
      ...(selection && {
        sentence: step('sentence', 'ArrowDown'),
        word: step('word', 'ArrowRight'),
        stop: () => select(undefined),
      }),
    };
  };

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const overlay = event.target instanceof Element ? event.target.closest('.MuiModal-root, dialog') : null;
    const question = root.current?.closest('[aria-current]');
    if (overlay !== (root.current?.closest('.MuiModal-root') ?? null)) return;
    if (overlay && !question?.contains(document.activeElement)) return;
    if (isTextField(event.target)) return;
    if (selection && actionFor(leavingActions, event)) return select(undefined);
    const { id, key } = actionFor(markActions, event) ?? {};
    if (!id || !key || (!selection && (key === 'Backspace' || (isRuling && ['V', 'X'].includes(key))))) return;
    const handler = listHandlers(event)[id];
    if (!handler) return;
    event.preventDefault();
    event.stopPropagation();
    const { repeats }: Action = markActions[id];
    if (repeats || !event.repeat) handler(key);
  });
  useLayoutEffect(() => {
    if (!isActive) return;
    const listening = new AbortController();
    window.addEventListener('keydown', (event) => onKeyDown(event), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isActive]);
}
