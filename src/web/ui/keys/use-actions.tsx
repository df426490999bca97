import { createContext, type ReactElement, type ReactNode, use, useLayoutEffect, useRef, useState } from 'react';
import { ActionRegistry } from './action-registry.ts';
import type { Action, ActionHandlers } from './actions.ts';
import { describePress } from './key-press.ts';

const RegistryContext = createContext(new ActionRegistry());

/** Listens to the keyboard for every part of the page that calls `useActions`. */
export function ActionKeysProvider({ children }: { children: ReactNode }): ReactElement {
  const [registry] = useState(() => new ActionRegistry());
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('keydown', (event) => registry.handleKey(describePress(event)) && event.preventDefault(), {
      signal,
    });
    window.addEventListener('pointerdown', () => registry.handlePointerDown(), { signal });
    return () => listening.abort();
  }, [registry]);
  return <RegistryContext value={registry}>{children}</RegistryContext>;
}

/**
 * Binds these actions, for their keys and their buttons, while the component is shown. An action without a handler is
 * left to other components. `actions` must be a constant.
 */
export function useActions<Id extends string>(
  actions: Record<Id, Action>,
  handlers: ActionHandlers<NoInfer<Id>>,
): void {
  const registry = use(RegistryContext);
  const latest = useRef(handlers);
  useLayoutEffect(() => {
    latest.current = handlers;
  });
  useLayoutEffect(() => {
    // `Object.keys` forgets the type of the keys.
    const ids = Object.keys(actions) as Id[];
    return registry.register(() => ids.map((id) => [actions[id], latest.current[id]]));
  }, [registry, actions]);
}

export function useActionRegistry(): ActionRegistry {
  return use(RegistryContext);
}
