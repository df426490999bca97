// Finds what can be marked in the call that stands beside a question.
import { isWithinPath } from '../../../domain/calls/paths.ts';
import { findMarkFaultInCall } from '../../../domain/marks/mark-fault.ts';
import type { Mark } from '../../../domain/marks/mark.ts';
import { findMarkedValue, isWithinMarkedFields } from '../../../domain/marks/marked-value.ts';
import type { ShownCall } from '../../../domain/questions/kinds/question-kind.ts';
import { getShownCall } from '../viewer/logged-places.ts';
import { findStops } from '../viewer/reading-cursor.ts';
import { createWordsMark } from './align-words.ts';
import { readLoggedText } from './page-text.ts';

/** The next item is laid out unseen, and a trace shows calls that are not the item's. */
const OWN_CALL = '[data-call]:not([data-hidden] *, [aria-label="Call in the trace"] *)';
const OTHER_CALLS = '[data-other-calls] *';

export interface MarkedView {
  element: HTMLElement;
  /** The element that scrolls. */
  pane: HTMLElement;
  shown: ShownCall;
}

/** Returns the view of the call that is nearest to an element of the form. */
export function findMarkedView(near: Element | null): MarkedView | undefined {
  const input = near?.closest('[data-marks-input]');
  const scope = input?.querySelector(OWN_CALL) ? input : (near?.closest('.MuiModal-root') ?? document);
  const element = scope.querySelector<HTMLElement>(OWN_CALL);
  const shown = element && getShownCall(element);
  return shown ? { element, shown, pane: element.closest('section') ?? element } : undefined;
}

export function listPlacedElements({ element }: MarkedView, selector = '[data-path]'): HTMLElement[] {
  return [...element.querySelectorAll<HTMLElement>(`:is(${selector}):not(${OTHER_CALLS})`)];
}

/** Lists the texts whose words may be marked. Those in folded cards are left out. */
export function listMarkableTexts(view: MarkedView, field: string | undefined): HTMLElement[] {
  return listPlacedElements(view, '[data-text]:not([hidden] *)').filter((text) =>
    isWithinMarkedFields(text.dataset.path ?? '', field, view.shown),
  );
}

/** Lists, in the page's order, each markable text and each markable card that shows none. */
export function listMarkablePlaces(view: MarkedView, field: string | undefined): HTMLElement[] {
  const texts = listMarkableTexts(view, field).filter((text) => readLoggedText(text, view.shown.call));
  const withText = new Set(texts.map((text) => text.closest('[data-stop]')));
  const cards = findStops(view.element).filter((stop) => !withText.has(stop) && createCardMark(view, stop, field));
  return [...texts, ...cards].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}

/** Returns the mark on all of a card, if the server would accept it. */
export function createCardMark({ shown }: MarkedView, stop: Element, field: string | undefined): Mark | undefined {
  const card = stop.closest<HTMLElement>('[data-path], [data-field]');
  if (!card || card.matches(OTHER_CALLS)) return undefined;
  const path = card.dataset.path ?? card.dataset.field ?? '';
  const logged = readLoggedText(card, shown.call);
  const isPart = logged && logged.text !== '' && logged.text !== findMarkedValue(shown.call, path).value;
  const mark = isPart ? createWordsMark(logged, { start: 0, end: logged.text.length }) : { path };
  // A question may be about only a part of what one card shows.
  const own = field !== undefined && isWithinPath(field, path) && !isPart ? { path: field } : mark;
  return findMarkFaultInCall(field, own, shown) ? undefined : own;
}

/** Returns the mark on the whole field around a card. */
export function createFieldMark({ shown }: MarkedView, stop: Element, field: string | undefined): Mark | undefined {
  const path = stop.closest<HTMLElement>('[data-field]')?.dataset.field;
  return path === undefined || findMarkFaultInCall(field, { path }, shown) ? undefined : { path };
}
