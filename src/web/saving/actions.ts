import type { Action } from '../ui/keys/actions.ts';

/**
 * These actions work on every page. The two that resolve a conflict are far from the answer keys, so that a slip does
 * not press one.
 */
export const savingActions = {
  showUnsaved: { label: 'Show the work that is not saved', keys: ['B'] },
  mend: { label: 'Mend a refused submission', keys: ['M'] },
  keepOwn: { label: 'In a conflict, keep this browser’s answer', keys: ['['], ignoresDoubleClick: true },
  keepSaved: { label: 'Keep the saved answer, or dismiss a notice', keys: [']'], ignoresDoubleClick: true },
} as const satisfies Record<string, Action>;
