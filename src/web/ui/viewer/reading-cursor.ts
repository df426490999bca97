// The reading cursor marks a message or field, called a stop. It is not the keyboard focus, so Enter and Space still
// work for the page.
import { keepInView, visibleEdges } from './keep-in-view.ts';
import { findLastReply, findSteps } from './steps.ts';

const MARK = 'data-current-stop';

/** A stop keeps this much room above and below it, in pixels. */
const SCROLL_MARGINS = 100;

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

/** Marks the step at this place and scrolls to it. A stand-in gives way to its card once that is near. */
export function jumpToStep(container: HTMLElement, at: number): void {
  keepInView(container, () => {
    const step = findSteps(container)[at];
    if (step) show(container, step, 'center');
  });
}

export function jumpToLastReply(container: HTMLElement): void {
  keepInView(container, () => {
    // Where nothing is known to be a reply, as in the raw view, the last field stands for it.
    const reply = findLastReply(container) ?? findStops(container).at(-1);
    if (reply) show(container, reply, 'center');
  });
}

/** Goes to the next failed step from the mark or the top of the screen, and after the last to the first. */
export function jumpToNextError(container: HTMLElement): void {
  const steps = findSteps(container);
  const shown = steps.filter((step) => isInView(step, container));
  const marked = shown.find((step) => step.hasAttribute(MARK));
  const from = marked ? steps.indexOf(marked) + 1 : steps.findIndex((step) => step === shown[0]);
  const errors = steps.flatMap((step, at) => (step.dataset.step === 'error' ? at : []));
  const next = errors.find((at) => at >= from) ?? errors[0];
  if (next !== undefined) jumpToStep(container, next);
}

/** Marks a stop without scrolling. */
export function placeReadingCursor(container: HTMLElement, stop: Element): void {
  container.querySelector(READING_CURSOR_SELECTOR)?.removeAttribute(MARK);
  stop.setAttribute(MARK, '');
}

/** Lists the innermost stops. A field that holds messages is not a stop itself. */
export function findStops(container: HTMLElement): HTMLElement[] {
  const selector = '[data-stop]:not([hidden] *)';
  return [...container.querySelectorAll<HTMLElement>(selector)].filter((one) => !one.querySelector(selector));
}

/** Finds the control that a stop toggles. An unloaded image or a recording comes before a fold button. */
function findToggleControl(stop: HTMLElement): HTMLElement | null {
  return stop.querySelector('[data-opens], audio, video') ?? stop.querySelector('button[aria-expanded]');
}

export function isInView(stop: HTMLElement, container: HTMLElement): boolean {
  const { top, bottom } = stop.getBoundingClientRect();
  const edges = visibleEdges(container);
  return bottom > edges.top && top < edges.bottom;
}

function mark(container: HTMLElement, stop: HTMLElement): void {
  keepInView(container, () => show(container, stop));
}

function show(container: HTMLElement, stop: HTMLElement, block: ScrollLogicalPosition = 'nearest'): void {
  placeReadingCursor(container, stop);
  const { top, bottom } = visibleEdges(container);
  stop.scrollIntoView({ block: stop.offsetHeight > bottom - top - SCROLL_MARGINS ? 'start' : block });
}
