// The viewer says on its elements where their content was logged, so that marks can be made and drawn on them.
import type { Call } from '../../../domain/calls/call.ts';
import { shownFields } from '../../../domain/calls/paths.ts';
import type { Message, TextOrigin } from '../../../domain/messages/message.ts';
import type { ShownCall } from '../../../domain/questions/kinds/question-kind.ts';
import type { CardContent } from './messages/message-cards.ts';

export interface PlaceAttributes {
  'data-path'?: string;
  /** Where the element shows only a part of the string at its path: the code point at which that part starts. */
  'data-offset'?: number;
  /** The length of that part, in UTF-16 units. */
  'data-length'?: number;
  /** This is set on an element that shows a logged text and nothing else. */
  'data-text'?: true;
  /** The path of a tool's result, which is often logged apart from its call. */
  'data-result-path'?: string;
}

function placePart(origin: TextOrigin | undefined, text: string): PlaceAttributes | undefined {
  if (origin?.offset === undefined) return undefined;
  return { 'data-path': origin.path, 'data-offset': origin.offset, 'data-length': text.length };
}

export function placeText(origin: TextOrigin | undefined, text: string): PlaceAttributes {
  const place = placePart(origin, text);
  return place ? { ...place, 'data-text': true } : {};
}

/** A turn of a transcript and a piece of reasoning have no path of their own, so they go by their text. */
export function placeCard(card: CardContent, message?: Message): PlaceAttributes {
  if (!Array.isArray(card)) return { 'data-path': card.path, 'data-result-path': card.resultPath };
  const [first] = card;
  const text = card.length === 1 && first && 'text' in first ? first : undefined;
  const goesByText = text && (text.kind === 'reasoning' || text.origin?.path === message?.path);
  return (goesByText ? placePart(text.origin, text.text) : undefined) ?? { 'data-path': message?.path };
}

const shownCalls = new WeakMap<Element, ShownCall>();

/** Records which call an element with `data-call` shows. */
export function registerShownCall(element: Element | null, call: Call, displayFields: string[]): void {
  if (element) shownCalls.set(element, { call, fields: shownFields(displayFields) });
}

export function getShownCall(element: Element): ShownCall | undefined {
  return shownCalls.get(element);
}
