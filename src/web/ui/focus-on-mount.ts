/**
 * A `ref` callback that focuses its element on mounting. It is needed because `autoFocus` does not work on links or
 * regions.
 */
export function focusOnMount(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
}
