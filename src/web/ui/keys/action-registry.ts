import type { Action } from './actions.ts';
import { type KeyPress, shortcutKey } from './key-press.ts';

/** The actions of one part of the page, with the handlers of those that apply just now. */
type Binding = () => [Action, ((key: string) => void) | undefined][];

/** The actions that the parts of the page have registered, and the rules by which a key press runs one. */
export class ActionRegistry {
  readonly #bindings = new Set<Binding>();
  /** The key that ran the last action. While it stays down, it must not type into the next item's field. */
  #heldCode: string | undefined;
  /** A control keeps the focus after a click, but Enter and Space are meant for it only if it was reached with Tab. */
  #focusCameByTab = false;

  /** Returns the function that unregisters them. Where two parts handle one key, the later part has it. */
  register(binding: Binding): () => void {
    this.#bindings.add(binding);
    return () => this.#bindings.delete(binding);
  }

  /** Runs an action as if its first key had been pressed. */
  run(action: Action): void {
    this.#find((candidate) => candidate === action)?.handler(action.keys[0]);
  }

  /** Returns whether the press was used, so that the browser must not act on it. */
  handleKey(press: KeyPress): boolean {
    if (press.repeat && press.code === this.#heldCode) return true;
    this.#heldCode = undefined;
    if (press.name === 'Tab') this.#focusCameByTab = true;
    const key = press.inOverlay ? undefined : shortcutKey(press);
    const found = key === undefined ? undefined : this.#find(({ keys }) => keys.includes(key));
    if (key === undefined || !found) return false;
    if (this.#focusCameByTab && press.focus === 'control' && ['Enter', 'Space'].includes(key)) return false;
    if (!found.action.repeats) this.#heldCode = press.code;
    if (press.repeat && !found.action.repeats) return true;
    this.#focusCameByTab = false;
    found.handler(key);
    return true;
  }

  handlePointerDown(): void {
    this.#focusCameByTab = false;
  }

  #find(matches: (action: Action) => boolean): { action: Action; handler: (key: string) => void } | undefined {
    for (const binding of [...this.#bindings].reverse()) {
      for (const [action, handler] of binding()) if (handler && matches(action)) return { action, handler };
    }
    return undefined;
  }
}
