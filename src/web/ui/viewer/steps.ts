// A step is a card of a conversation, and names its kind in `data-step`. A card that is not drawn yet has an empty
// stand-in, so the page lists the steps of a run in order without drawing them.

/** `text` is prose that names no speaker, such as a plain output. */
export type StepKind = 'user' | 'reply' | 'text' | 'tool' | 'error' | 'other';

/** Lists the steps in a container that holds a `CallView`. The tools within a tool's result are part of its step. */
export function findSteps(container: HTMLElement): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>('[data-step]:not([data-step] *)')];
}

export function findLastReply(container: HTMLElement): HTMLElement | undefined {
  return findSteps(container).findLast((step) => step.matches('[data-step=reply], [data-output] [data-step=text]'));
}
