import { takeFocus } from '../../ui/take-focus.ts';

/**
 * A `ref` callback that focuses its element only if nothing has the focus, so that it never interrupts someone working
 * elsewhere.
 */
export function takeFreeFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) takeFocus(element);
}
