import type { Action } from '../keys/actions.ts';
import { DIGIT_KEYS } from '../questions/control.ts';

/** These apply while a marks question is active. The arrows and Escape apply only while something is selected. */
export const markActions = {
  select: { label: 'Select a sentence; again, its message; again, its field', keys: ['V', 'E'], shown: ['V'] },
  sentence: { label: 'Previous or next sentence', keys: ['ArrowUp', 'ArrowDown'], repeats: true },
  word: { label: 'Previous or next word; with Shift, arrows extend', keys: ['ArrowLeft', 'ArrowRight'], repeats: true },
  mark: {
    label: 'Mark the selection, or the message at J and K',
    keys: ['1', ...DIGIT_KEYS.slice(1)],
    shown: ['1–9', '0'],
  },
  note: { label: 'Add a note to the selected or the last mark', keys: ['A'] },
  remove: { label: 'Remove the selected or the last mark', keys: ['X', 'Backspace'], shown: ['X'] },
  stop: { label: 'Stop selecting', keys: ['Escape'] },
} as const satisfies Record<string, Action>;
