import { isTextField, keyName } from './key-press.ts';

/** Something that keys do. Bindings, hints and the sheet of keys are all read from this. */
export interface Action {
  label: string;
  /** By `keyName`. The first is the hint on the action's control. */
  keys: readonly [string, ...string[]];
  /** What the sheet shows, where `keys` are too many. */
  shown?: readonly string[];
  /** Whether holding the key down runs it again. */
  repeats?: boolean;
  /** Its button ignores the second click of a double click, which would act on something that nobody has seen yet. */
  ignoresDoubleClick?: boolean;
}

/** An action without a handler does not apply just now. */
export type HandlersOf<Id extends string> = Partial<Record<Id, (key: string) => void>>;

/** The action that a press asks for, unless the press belongs to a text field or to an input method. */
export function actionFor<Id extends string>(
  actions: Record<Id, Action>,
  event: KeyboardEvent,
): { id: Id; key: string } | undefined {
  const key = keyName(event);
  if (key === undefined || event.defaultPrevented || belongsToField(event, key)) return undefined;
  for (const id in actions) if (actions[id].keys.includes(key)) return { id, key };
  return undefined;
}

function belongsToField({ target, shiftKey }: KeyboardEvent, key: string): boolean {
  if (!isTextField(target) || key === 'Mod+Enter' || key === 'Escape') return false;
  if (shiftKey) return true;
  if (!(target instanceof HTMLTextAreaElement)) return !['Enter', 'ArrowUp', 'ArrowDown'].includes(key);
  // An arrow leaves a text only when the caret can go no further.
  if (key === 'ArrowUp') return target.selectionEnd > 0;
  return key !== 'ArrowDown' || target.selectionStart < target.value.length;
}
