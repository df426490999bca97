import type { Mark } from '../../../domain/marks/mark.ts';
import { keepInView } from '../viewer/keep-in-view.ts';
import { placeReadingCursor } from '../viewer/reading-cursor.ts';
import { scrollToMatch } from '../workbench/run-tools/matches.ts';
import type { MarkedView } from './marked-view.ts';
import { createMarkFinder } from './paint-marks.ts';

/** Scrolls to a mark. Its card is drawn if it is not yet, and is opened if it hides the marked words. */
export function revealMark(view: MarkedView, mark: Mark): void {
  const opened = new Set<Element>();
  keepInView(view.pane, () => {
    const { ranges, cards, holders } = createMarkFinder(view)(mark);
    const [range] = ranges;
    const card = range?.startContainer.parentElement?.closest('[data-stop]') ?? cards[0] ?? holders.at(-1);
    if (!card) return;
    placeReadingCursor(view.pane, card);
    if (range) return scrollToMatch(view.pane, range);
    card.scrollIntoView({ block: 'nearest' });
    const fold = card.querySelector<HTMLElement>(':scope > button[aria-expanded=false]');
    if (!mark.words || !fold || opened.has(fold)) return;
    opened.add(fold);
    fold.click();
  });
}
