import type { Action, ActionHandlers } from '../keys/actions.ts';
import { CORRECTION_KEYS, DIGIT_KEYS } from './control.ts';
import type { FormEvent } from './form.ts';

export const formActions = {
  pick: { label: 'Answer the active question', keys: ['1', ...DIGIT_KEYS.slice(1)], shown: ['1–9', '0'] },
  yesNo: { label: 'Answer yes or no', keys: ['Y', 'N'] },
  accept: { label: 'Accept a text as it is', keys: [CORRECTION_KEYS.accept[0]] },
  edit: { label: 'Edit a text to correct it', keys: [CORRECTION_KEYS.edit[0]] },
  clear: { label: 'Clear the active answer', keys: ['Backspace'] },
  previous: { label: 'Previous question', keys: ['ArrowUp'], repeats: true },
  next: { label: 'Next question', keys: ['ArrowDown'], repeats: true },
  leaveField: { label: 'Leave a text field', keys: ['Escape'] },
} as const satisfies Record<string, Action>;

export const formEvents: Record<keyof typeof formActions, (key: string) => FormEvent> = {
  pick: (key) => ({ type: 'key', key }),
  yesNo: (key) => ({ type: 'key', key }),
  accept: (key) => ({ type: 'key', key }),
  edit: (key) => ({ type: 'key', key }),
  clear: () => ({ type: 'clear' }),
  previous: () => ({ type: 'step', by: -1 }),
  next: () => ({ type: 'step', by: 1 }),
  leaveField: () => ({ type: 'leave-field' }),
};

export function formHandlers(dispatch: (event: FormEvent) => void): ActionHandlers<keyof typeof formActions> {
  return Object.fromEntries(
    Object.entries(formEvents).map(([id, eventOf]) => [id, (key: string) => dispatch(eventOf(key))]),
  );
}
