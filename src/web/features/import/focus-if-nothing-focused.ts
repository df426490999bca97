import { focusOnMount } from '../../ui/focus-on-mount.ts';

/**
 * A `ref` callback that focuses its element only if nothing has the focus, so that it never interrupts someone working
 * elsewhere.
 */
export function focusIfNothingFocused(element: HTMLElement | null): void {
  if (document.activeElement === document.body) focusOnMount(element);
}
