// The reading cursor marks a message or field, called a stop. It is not the keyboard focus, so Enter and Space still
// work for the page.
const MARK = 'data-current-stop';

/** The CSS selector of the marked stop. */
export const READING_CURSOR_SELECTOR = `[${MARK}]`;

/** Marks the next or previous message or field, and scrolls to it. `container` holds a `CallView`. */
export function moveReadingCursor(container: HTMLElement, step: 1 | -1): void {
  const stops = findStops(container);
  const shown = stops.filter((stop) => isInView(stop, container));
  const current = shown.find((stop) => stop.hasAttribute(MARK));
  // If the mark has been scrolled out of view, continue from what is on screen.
  const next = current ? stops[stops.indexOf(current) + step] : (shown.at(step === 1 ? 0 : -1) ?? stops[0]);
  if (next) mark(container, next);
}

/** Opens or folds the marked stop, or loads its image, or plays its sound. With no mark on screen, it takes the first stop there that folds. */
export function toggleAtReadingCursor(container: HTMLElement): void {
  const shown = findStops(container).filter((stop) => isInView(stop, container));
  const stop = shown.find((one) => one.hasAttribute(MARK)) ?? shown.find(findToggleControl);
  if (!stop) return;
  mark(container, stop);
  const control = findToggleControl(stop);
  if (!(control instanceof HTMLMediaElement)) control?.click();
  // The rejection is ignored, because a sound that cannot be played shows its own error.
  else if (control.paused) control.play().catch(() => undefined);
  else control.pause();
}

/** Lists the innermost stops. A field that holds messages is not a stop itself. */
function findStops(container: HTMLElement): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>('[data-stop]')].filter((one) => !one.querySelector('[data-stop]'));
}

/** Finds the control that a stop toggles. An unloaded image or a recording comes before a fold button. */
function findToggleControl(stop: HTMLElement): HTMLElement | null {
  return stop.querySelector('[data-opens], audio, video') ?? stop.querySelector('button[aria-expanded]');
}

function visibleEdges(container: HTMLElement): { top: number; bottom: number } {
  const { top, bottom } = container.getBoundingClientRect();
  return { top: Math.max(top, 0), bottom: Math.min(bottom, window.innerHeight) };
}

function isInView(stop: HTMLElement, container: HTMLElement): boolean {
  const { top, bottom } = stop.getBoundingClientRect();
  const edges = visibleEdges(container);
  return bottom > edges.top && top < edges.bottom;
}

function mark(container: HTMLElement, stop: HTMLElement): void {
  container.querySelector(READING_CURSOR_SELECTOR)?.removeAttribute(MARK);
  stop.setAttribute(MARK, '');
  const { top, bottom } = visibleEdges(container);
  stop.scrollIntoView({ block: stop.offsetHeight > bottom - top ? 'start' : 'nearest' });
}
