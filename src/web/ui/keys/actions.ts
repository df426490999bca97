import { describePress, shortcutKey } from './key-press.ts';

/** Something that keys do. Bindings, hints and the sheet of keys are all read from this. */
export interface Action {
  label: string;
  /** The keys, as `keyName` spells them. The first is shown on the action's button. */
  keys: readonly [string, ...string[]];
  /** What the help sheet lists in place of `keys`, if those are too many. */
  shown?: readonly string[];
  /** Whether holding the key down runs it again. */
  repeats?: boolean;
  /** Its button ignores the second click of a double click, which would act on something that nobody has seen yet. */
  ignoresDoubleClick?: boolean;
}

/** An action without a handler does not apply just now. */
export type ActionHandlers<Id extends string> = Partial<Record<Id, (key: string) => void>>;

/** The id of the action that has this key. */
export function findAction<Id extends string>(actions: Record<Id, Action>, key: string): Id | undefined {
  for (const id in actions) if (actions[id].keys.includes(key)) return id;
  return undefined;
}

/** The action that a press asks for, unless the press belongs to a text field or to an input method. */
export function actionFor<Id extends string>(
  actions: Record<Id, Action>,
  event: KeyboardEvent,
): { id: Id; key: string } | undefined {
  const key = shortcutKey(describePress(event));
  const id = key === undefined ? undefined : findAction(actions, key);
  return key === undefined || id === undefined ? undefined : { id, key };
}
