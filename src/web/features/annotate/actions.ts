import { savingActions } from '../../saving/actions.ts';
import type { Action } from '../../ui/keys/actions.ts';
import { keysAction } from '../../ui/keys/keys-sheet.tsx';
import { markActions } from '../../ui/marks/mark-actions.ts';
import { formActions } from '../../ui/questions/form-actions.ts';
import { traceStepActions } from '../../ui/trace/trace-actions.ts';
import { guidelinesAction } from '../../ui/workbench/guidelines.tsx';
import { readingActions } from '../../ui/workbench/reading.ts';

const moving = {
  complete: { label: 'Complete, and show the next item', keys: ['Enter', 'Mod+Enter'], ignoresDoubleClick: true },
  skip: { label: 'Skip', keys: ['S'], ignoresDoubleClick: true },
  back: { label: 'Back to revise an item', keys: ['ArrowLeft'] },
  forward: { label: 'Forward again', keys: ['ArrowRight'] },
  resume: { label: 'Return to where you were', keys: ['End'] },
} as const;

const tracing = {
  trace: { label: 'Open or close the trace', keys: ['T'] },
  ...traceStepActions,
  wholeCall: { label: 'All fields of the item’s call', keys: ['W'] },
  item: { label: 'Back to the item', keys: ['I'] },
} as const;

const queue = {
  guidelines: guidelinesAction,
  keys: keysAction,
  reopenSkips: { label: 'At the end, reopen your skips', keys: ['U'] },
  download: { label: 'At the end, download the answers (managers)', keys: ['D'] },
  leave: { label: 'Leave', keys: ['Q'] },
} as const;

const answering = {
  ...formActions,
  note: { label: 'Write a note', keys: ['C'] },
  flag: { label: 'Flag a problem for a manager', keys: ['P'] },
  changeEarlier: { label: 'In a follow-up, change your earlier answers', keys: ['A'] },
} as const;

export const actionGroups: Record<string, Record<string, Action>> = {
  Answer: answering,
  Mark: markActions,
  Move: moving,
  Read: readingActions,
  Trace: tracing,
  Queue: queue,
  Saving: savingActions,
};

export const actions = { ...answering, ...moving, ...readingActions, ...tracing, ...queue };
