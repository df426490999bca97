// A step is a card of a conversation, and names its kind in `data-step`. A card that is not drawn yet has an empty
// stand-in, so the page always lists every step of a run, in order.

/** `text` is prose that names no speaker, such as a plain output. */
export type StepKind = 'user' | 'reply' | 'text' | 'tool' | 'error' | 'other';

/** Lists the steps in a container that holds a `CallView`. The tools within a tool's result are part of its step. */
export function findSteps(container: HTMLElement): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>('[data-step]:not([data-step] *)')];
}

/** Returns the place of the last reply among the steps, or -1 if there is none. */
export function findLastReply(steps: HTMLElement[]): number {
  return steps.findLastIndex((step) => step.matches('[data-step=reply], [data-output] [data-step=text]'));
}
