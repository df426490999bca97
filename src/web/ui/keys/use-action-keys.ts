import { useCallback, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { type Action, actionFor, type HandlersOf } from './actions.ts';
import { isInOverlay } from './key-press.ts';

function isControl(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('a, button, summary');
}

/**
 * Binds the actions of a page that is worked by keyboard. `handlers` is read at each press. Answers a function that
 * runs an action and never changes, so that a button need not render again when its handler does.
 */
export function useActionKeys<Id extends string>(
  actions: Record<Id, Action>,
  handlers: () => HandlersOf<Id>,
): (id: Id) => void {
  // A key that is still down after its action must not type into the next item's field.
  const spentCode = useRef<string>(undefined);
  // A control keeps the focus after a click, but only one reached with Tab is meant by Enter or Space.
  const tabbed = useRef(false);
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.repeat && event.code === spentCode.current) return event.preventDefault();
    spentCode.current = undefined;
    if (event.key === 'Tab') tabbed.current = true;
    const pressed = isInOverlay(event.target) ? undefined : actionFor(actions, event);
    const handler = pressed && handlers()[pressed.id];
    if (!pressed || !handler) return;
    if (tabbed.current && isControl(event.target) && ['Enter', 'Space'].includes(pressed.key)) return;
    event.preventDefault();
    const { repeats } = actions[pressed.id];
    if (!repeats) spentCode.current = event.code;
    if (event.repeat && !repeats) return;
    tabbed.current = false;
    handler(pressed.key);
  });
  useLayoutEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', (event) => onKeyDown(event), { signal: listening.signal });
    window.addEventListener('pointerdown', () => (tabbed.current = false), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  const latest = useRef(handlers);
  useLayoutEffect(() => {
    latest.current = handlers;
  });
  return useCallback((id) => latest.current()[id]?.(actions[id].keys[0]), [actions]);
}
