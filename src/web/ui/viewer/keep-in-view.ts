/** Within this time, what a jump brought near has been drawn. */
const SETTLING_MS = 3000;

const settling = new WeakMap<HTMLElement, AbortController>();

/** Returns the edges of the part of a pane that is on screen. */
export function visibleEdges(container: HTMLElement): { top: number; bottom: number } {
  const { top, bottom } = container.getBoundingClientRect();
  return { top: Math.max(top, 0), bottom: Math.min(bottom, window.innerHeight) };
}

/**
 * Runs `scroll` now, and again whenever the pane's content changes. Long texts and runs get their true height only when
 * they come near, which would push the target away. It stops as soon as the user does anything.
 */
export function keepInView(container: HTMLElement, scroll: () => void): void {
  const controller = new AbortController();
  const { signal } = controller;
  settling.get(container)?.abort();
  settling.set(container, controller);
  const resizes = new ResizeObserver(scroll);
  const changes = new MutationObserver(scroll);
  for (const child of container.children) resizes.observe(child);
  changes.observe(container, { childList: true, subtree: true });
  signal.addEventListener('abort', () => {
    resizes.disconnect();
    changes.disconnect();
  });
  const stop = (): void => controller.abort();
  setTimeout(stop, SETTLING_MS);
  for (const type of ['keydown', 'wheel', 'pointerdown'])
    window.addEventListener(type, stop, { capture: true, passive: true, signal });
  scroll();
}
