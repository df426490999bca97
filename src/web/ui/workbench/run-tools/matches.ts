import { visibleEdges } from '../../viewer/keep-in-view.ts';
import { placeReadingCursor } from '../../viewer/reading-cursor.ts';

export const MOST_MATCHES = 1000;

const BLOCKS = 'div, p, li, td, th, pre, h1, h2, h3, h4, h5, h6, button > *';
/** A match keeps this far from the pane's edges, where the find bar would cover it. */
const EDGE = 60;

/** Finds text in the pane's cards, in any case and with any spacing. A match may run across bold text or a link. */
export function findMatches(pane: HTMLElement, sought: string): Range[] {
  const pieces: { node: Node; start: number }[] = [];
  let text = '';
  let lastBlock: Element | null = null;
  const walker = document.createTreeWalker(pane, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement;
    if (!parent?.closest('[data-stop], [role=group]') || isPreview(parent)) continue;
    const block = parent.closest(BLOCKS);
    if (block !== lastBlock) text += '\n';
    lastBlock = block;
    pieces.push({ node, start: text.length });
    text += node.nodeValue ?? '';
  }
  const pattern = new RegExp(sought.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+'), 'giu');
  let at = 0;
  const locate = (offset: number, isEnd: boolean): [Node, number] => {
    while ((pieces[at + 1]?.start ?? Infinity) <= offset - Number(isEnd)) at++;
    const { node = pane, start = 0 } = pieces[at] ?? {};
    return [node, offset - start];
  };
  const ranges: Range[] = [];
  for (const { index, 0: match } of text.matchAll(pattern)) {
    const range = new Range();
    range.setStart(...locate(index, false));
    range.setEnd(...locate(index + match.length, true));
    if (ranges.push(range) === MOST_MATCHES) break;
  }
  return ranges;
}

/** A folded card's heading quotes the start of its content, which would be found twice. */
function isPreview(element: Element): boolean {
  return element.matches('[aria-expanded] > span') && getComputedStyle(element).textOverflow === 'ellipsis';
}

/** Opens the folded cards around a match, and marks its card. */
export function unfoldMatch(pane: HTMLElement, { startContainer: { parentElement: parent } }: Range): void {
  for (let fold = parent?.closest('[hidden]'); fold; fold = fold.parentElement?.closest('[hidden]')) {
    if (fold.previousElementSibling instanceof HTMLElement) fold.previousElementSibling.click();
  }
  const stop = parent?.closest('[data-stop]');
  if (stop) placeReadingCursor(pane, stop);
}

export function scrollToMatch(pane: HTMLElement, match: Range): void {
  const parent = match.startContainer.parentElement;
  const getDistance = (): number => {
    const { top, bottom } = visibleEdges(pane);
    const found = match.getBoundingClientRect();
    return found.top >= top + EDGE && found.bottom <= bottom - EDGE ? 0 : found.top - (top + bottom) / 2;
  };
  if (match.collapsed || !parent || parent.closest('[hidden]')) return;
  // This also scrolls a table or a block of code sideways.
  parent.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  // In a narrow window the page scrolls, and the pane does not.
  (pane.scrollHeight > pane.clientHeight ? pane : window).scrollBy(0, getDistance());
}
