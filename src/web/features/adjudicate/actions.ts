import { savingActions } from '../../saving/actions.ts';
import type { Action } from '../../ui/keys/actions.ts';
import { keysAction } from '../../ui/keys/keys-sheet.tsx';
import { formActions } from '../../ui/questions/form-actions.ts';
import { guidelinesAction } from '../../ui/workbench/guidelines.tsx';
import { readingActions } from '../../ui/workbench/reading.ts';

const ruling = {
  // These avoid A and B, which would be mistaken for the candidates of an A/B question.
  take: { label: 'Take a person’s answer', keys: ['Z', 'X', 'C', 'V', 'D', 'F'] },
  ...formActions,
  edit: { ...formActions.edit, label: 'Type or edit the active answer' },
  withdraw: { label: 'Withdraw the item’s rulings', keys: ['W'] },
} as const;

const moving = {
  save: { label: 'Save, and show the next item', keys: ['Enter', 'Mod+Enter'], ignoresDoubleClick: true },
  forward: { label: 'Next item, without saving', keys: ['S', 'ArrowRight'], ignoresDoubleClick: true },
  back: { label: 'Previous item', keys: ['ArrowLeft'] },
} as const;

const queue = {
  scope: { label: 'Choose the questions to rule on', keys: ['P'] },
  guidelines: guidelinesAction,
  keys: keysAction,
  reopen: { label: 'At the end, return to the open items', keys: ['U'] },
  leave: { label: 'Leave', keys: ['Q'] },
} as const;

export const actionGroups: Record<string, Record<string, Action>> = {
  Rule: ruling,
  Move: moving,
  Read: readingActions,
  Queue: queue,
  Saving: savingActions,
};

export const actions = { ...ruling, ...moving, ...readingActions, ...queue };
