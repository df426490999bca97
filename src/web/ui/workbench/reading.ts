import styled from '@emotion/styled';
import type { RefObject } from 'react';
import { useActions } from '../keys/use-actions.tsx';
import { media } from '../light/media.ts';
import { moveReadingCursor, toggleAtReadingCursor } from '../viewer/reading-cursor.ts';

/** These use punctuation, because no letter is free on all the pages that show a call. */
export const runActions = {
  lastReply: { label: 'Last reply', keys: ['.'] },
  nextError: { label: 'Next error', keys: [','] },
  find: { label: 'Find text, also in folded parts', keys: ['/'] },
} as const;

export const readingActions = {
  scrollDown: { label: 'Scroll down', keys: ['Space', 'PageDown'], repeats: true },
  scrollUp: { label: 'Scroll up', keys: ['Shift+Space', 'PageUp'], repeats: true },
  nextStop: { label: 'Next message', keys: ['J'], repeats: true },
  previousStop: { label: 'Previous message', keys: ['K'], repeats: true },
  toggleStop: { label: 'Open or fold the message', keys: ['O'] },
  ...runActions,
  raw: { label: 'Raw text', keys: ['R'] },
} as const;

/**
 * Holds one call. The next call is laid out in a hidden one, so that showing it needs only a paint. It is not hidden by
 * `inert` or `visibility`, because a change to those restyles all of its content.
 */
export const CallPanel = styled('section')({
  padding: '16px 16px 56px',
  '&[data-hidden]': { contentVisibility: 'hidden', zIndex: -1 },
  '&:focus-visible': { outlineOffset: -2 },
  [media.wide]: { position: 'absolute', inset: 0, overflowY: 'auto' },
  [media.narrow]: { '&[data-hidden]': { display: 'none' } },
});

/** Scrolls the first of these that can still move that way. */
function scrollPage(candidates: (Element | null)[], direction: 1 | -1): void {
  for (const element of candidates) {
    if (!element) continue;
    const before = element.scrollTop;
    element.scrollTop += direction * element.clientHeight * 0.85;
    if (element.scrollTop !== before) return;
  }
}

type Pane = RefObject<HTMLElement | null>;

/** Binds the keys that scroll a call and step through its messages. */
export function useReadingActions(sheet: Pane, guide: Pane): void {
  useActions(readingActions, {
    scrollDown: () => scrollPage([guide.current, sheet.current, document.scrollingElement], 1),
    scrollUp: () => scrollPage([sheet.current, guide.current, document.scrollingElement], -1),
    nextStop: () => sheet.current && moveReadingCursor(sheet.current, 1),
    previousStop: () => sheet.current && moveReadingCursor(sheet.current, -1),
    toggleStop: () => sheet.current && toggleAtReadingCursor(sheet.current),
  });
}

/** Use this as the ref of a hidden `CallPanel`. A browser lays out such content only when something measures it. */
export function layOutHiddenPanel(panel: HTMLElement | null): void {
  panel?.firstElementChild?.getBoundingClientRect();
}
