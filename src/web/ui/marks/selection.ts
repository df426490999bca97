// What the next label would mark, and how the keys and the mouse change that.
import type { Mark, Span } from '../../../domain/marks/mark.ts';
import { visibleEdges } from '../viewer/keep-in-view.ts';
import { isInView, placeReadingCursor, READING_CURSOR_SELECTOR } from '../viewer/reading-cursor.ts';
import { scrollToMatch } from '../workbench/run-tools/matches.ts';
import { createWordsMark } from './align-words.ts';
import {
  createCardMark,
  createFieldMark,
  listMarkablePlaces,
  listMarkableTexts,
  type MarkedView,
} from './marked-view.ts';
import { type PageText, readPageText, toRange, toSpan } from './page-text.ts';
import {
  type Direction,
  enterText,
  extendSelection,
  moveSelection,
  type TextSelection,
  type Unit,
} from './text-steps.ts';

export interface MarkSelection {
  /** A selection by mouse may run through several texts, and has a mark for each. */
  marks: Mark[];
  /** The text whose words are selected, or else the card that is. */
  element: HTMLElement;
  span?: TextSelection;
  isWholeField?: true;
}

/** The call on the page, and the field of it that may be marked. */
export interface Marking {
  view: MarkedView;
  field: string | undefined;
}

function selectWords(text: PageText, span: TextSelection): MarkSelection {
  return { marks: [createWordsMark(text, span)], element: text.element, span };
}

function selectCard({ view, field }: Marking, within: Element): MarkSelection | undefined {
  const element = within.closest<HTMLElement>('[data-stop]');
  const mark = element && createCardMark(view, element, field);
  return mark ? { marks: [mark], element } : undefined;
}

/** A card that shows no markable words, such as a folded one, is selected whole. */
function enterPlace(marking: Marking, place: HTMLElement, unit: Unit, direction: Direction): MarkSelection | undefined {
  const text = place.matches('[data-text]') ? readPageText(place, marking.view.shown.call) : undefined;
  const span = text && enterText(text, unit, direction);
  return span ? selectWords(text, span) : selectCard(marking, place);
}

function findCursor({ pane }: MarkedView): HTMLElement | undefined {
  const cursor = pane.querySelector<HTMLElement>(READING_CURSOR_SELECTOR);
  return cursor && isInView(cursor, pane) ? cursor : undefined;
}

export function selectAtCursor(marking: Marking): MarkSelection | undefined {
  const cursor = findCursor(marking.view);
  return cursor && selectCard(marking, cursor);
}

/** Starts at the reading cursor, or else at the first sentence on screen. */
export function startSelection(marking: Marking): MarkSelection | undefined {
  const { view } = marking;
  const places = listMarkablePlaces(view, marking.field);
  const cursor = findCursor(view);
  const { top } = visibleEdges(view.pane);
  const place =
    places.find((one) => cursor?.contains(one)) ??
    places.find((one) => one.getBoundingClientRect().bottom > top) ??
    places.at(-1);
  const first = place && enterPlace(marking, place, 'sentence', 1);
  const text = first?.span && readPageText(first.element, view.shown.call);
  if (!first?.span || !text) return first;
  const isAbove = (span: Span): boolean => (toRange(text, span)?.getBoundingClientRect().bottom ?? top) < top;
  const word = isAbove(first.span) ? text.words.find((one) => !isAbove(one)) : undefined;
  const span = word && moveSelection(text, { start: word.start, end: word.start }, 'sentence', 1);
  return span ? selectWords(text, span) : first;
}

/** Goes from words to their card, from there to its field, and from there to words again. */
export function widenSelection(marking: Marking, from: MarkSelection): MarkSelection | undefined {
  const { element, span, isWholeField, marks } = from;
  if (span) return selectCard(marking, element) ?? from;
  const mark = isWholeField ? undefined : createFieldMark(marking.view, element, marking.field);
  const isWider = mark && (mark.path !== marks[0]?.path || marks[0].words);
  return isWider ? { marks: [mark], element, isWholeField: true } : startSelection(marking);
}

/** With `extend`, the selection stays within its text. */
export function stepSelection(
  marking: Marking,
  from: MarkSelection,
  { unit, direction, extend }: { unit: Unit; direction: Direction; extend: boolean },
): MarkSelection {
  const text = from.span && readPageText(from.element, marking.view.shown.call);
  if (text && from.span) {
    const span = (extend ? extendSelection : moveSelection)(text, from.span, unit, direction);
    if (span) return selectWords(text, span);
  }
  if (extend) return from;
  const places = listMarkablePlaces(marking.view, marking.field);
  if (direction === -1) places.reverse();
  const side = direction === 1 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  // A step by word leads from a whole card into its text, and a step by sentence leads past it.
  const ahead = places.filter((place) =>
    from.element.contains(place)
      ? place !== from.element && unit === 'word'
      : (from.element.compareDocumentPosition(place) & side) !== 0,
  );
  for (const place of ahead) {
    const next = enterPlace(marking, place, unit, direction);
    if (next) return next;
  }
  return from;
}

/** Reads what the mouse has selected. It returns undefined if that holds no markable words. */
export function selectRange({ view, field }: Marking, range: Range): MarkSelection | undefined {
  const parts = listMarkableTexts(view, field).flatMap((element) => {
    const text = range.intersectsNode(element) ? readPageText(element, view.shown.call) : undefined;
    const span = text && toSpan(text, range);
    return span ? selectWords(text, span) : [];
  });
  const last = parts.at(-1);
  return last && { ...last, marks: parts.flatMap(({ marks }) => marks) };
}

/** Moves the reading cursor to the selection, so that the keys for reading go on from there, and scrolls to it. */
export function showSelection({ pane, shown }: MarkedView, { element, span }: MarkSelection): void {
  const stop = element.closest('[data-stop]');
  if (stop) placeReadingCursor(pane, stop);
  const text = span && readPageText(element, shown.call);
  const range = text && toRange(text, span);
  if (range) scrollToMatch(pane, range);
  else if (!isInView(element, pane) || element.offsetHeight < pane.clientHeight)
    element.scrollIntoView({ block: 'nearest' });
}
