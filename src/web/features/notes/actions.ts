import type { Action } from '../../ui/keys/actions.ts';
import { keysAction } from '../../ui/keys/keys-sheet.tsx';
import { DIGIT_KEYS } from '../../ui/questions/control.ts';
import { readingActions } from '../../ui/workbench/reading.ts';

const grouping = {
  put: { label: 'Put into a kind, or take out of it', keys: ['1', ...DIGIT_KEYS.slice(1)], shown: ['1–9', '0'] },
  name: { label: 'Put into a new kind, or one found by name', keys: ['N'] },
  edit: { label: 'Rename, merge or remove a kind', keys: ['E'] },
  undo: { label: 'Undo', keys: ['Z'] },
  ask: { label: 'Make the kinds a question', keys: ['M'] },
} as const;

const finding = {
  next: { label: 'Next note', keys: ['ArrowDown'], repeats: true },
  previous: { label: 'Previous note', keys: ['ArrowUp'], repeats: true },
  first: { label: 'First note', keys: ['Home'] },
  last: { label: 'Last note', keys: ['End'] },
  tick: { label: 'Tick the note', keys: ['X'] },
  tickAll: { label: 'Tick all that are shown', keys: ['T'] },
  search: { label: 'Search the notes', keys: ['S'] },
  show: { label: 'Show only one kind, or the notes not grouped', keys: ['F'] },
  clear: { label: 'Clear the ticks, or else the search', keys: ['Escape'] },
  keys: keysAction,
} as const;

export const actionGroups: [string, Record<string, Action>][] = [
  ['Group', grouping],
  ['Find', finding],
  ['Read the call', readingActions],
];

export const actions = { ...grouping, ...finding, ...readingActions };
