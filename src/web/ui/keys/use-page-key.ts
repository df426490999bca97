import { useEffectEvent, useLayoutEffect } from 'react';
import { isInOverlay, isTextField, keyName } from './key-press.ts';

/** Binds one key of a manager's page. It does not fire while typing, in a dialog, or when held down. */
export function usePageKey(key: string, run: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (keyName(event) !== key || event.repeat || isTextField(event.target) || isInOverlay(event.target)) return;
    event.preventDefault();
    run();
  });
  // The key is bound before the page is painted, so that no press on a visible page is lost.
  useLayoutEffect(() => {
    // It listens in the capture phase, since the data grid keeps some key presses to itself.
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, []);
}
