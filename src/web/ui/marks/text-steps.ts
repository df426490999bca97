// Moves a selection through one text by sentence and by word.
import type { Span } from '../../../domain/marks/mark.ts';
import { type AlignedWord, clipWords, joinSpans } from './align-words.ts';

export type Unit = 'sentence' | 'word';
export type Direction = 1 | -1;

export interface SteppedText {
  text: string;
  /** The parts of the text that are shown. Markup is passed over. */
  words: AlignedWord[];
}

export interface TextSelection extends Span {
  /** Whether it was extended backwards, so that its start is the end that moves. */
  isReversed?: boolean;
}

const segmenters = {
  sentence: new Intl.Segmenter(undefined, { granularity: 'sentence' }),
  word: new Intl.Segmenter(undefined, { granularity: 'word' }),
};

const CONTENT = /[\p{L}\p{N}\p{S}]/u;

/** Returns the first unit from `index` on, in this direction, that shows more than punctuation and is accepted. */
function findUnit(
  { text, words }: SteppedText,
  unit: Unit,
  index: number,
  direction: Direction,
  accepts: (span: Span) => boolean = () => true,
): Span | undefined {
  const segments = segmenters[unit].segment(text);
  for (let found = segments.containing(index); found;) {
    const [start, end] = [found.index, found.index + found.segment.length];
    const span = CONTENT.test(found.segment) ? joinSpans(clipWords(words, { start, end })) : undefined;
    if (span && accepts(span)) return span;
    found = segments.containing(direction === 1 ? end : start - 1);
  }
  return undefined;
}

/** Returns the text's first unit, or its last for a selection that comes from below. */
export function enterText(text: SteppedText, unit: Unit, direction: Direction): Span | undefined {
  return findUnit(text, unit, direction === 1 ? 0 : text.text.length - 1, direction);
}

function findBeyond(text: SteppedText, { start, end }: Span, unit: Unit, direction: Direction): Span | undefined {
  return direction === 1
    ? findUnit(text, unit, end, 1, (span) => span.end > end)
    : findUnit(text, unit, start - 1, -1, (span) => span.start < start);
}

/** Returns undefined at the text's end. From several words, a step by word goes to the first or the last of them. */
export function moveSelection(text: SteppedText, from: Span, unit: Unit, direction: Direction): Span | undefined {
  const inner = unit === 'word' && findUnit(text, unit, direction === 1 ? from.start : from.end - 1, direction);
  const narrows =
    inner && inner.start >= from.start && inner.end <= from.end && inner.end - inner.start < from.end - from.start;
  return narrows ? inner : findBeyond(text, from, unit, direction);
}

/** Moves the selection's free end. It shrinks to one unit before it grows the other way. */
export function extendSelection(
  text: SteppedText,
  from: TextSelection,
  unit: Unit,
  direction: Direction,
): TextSelection {
  const { start, end, isReversed = false } = from;
  if (direction === -1 && !isReversed) {
    const kept = findUnit(text, unit, end - 1, -1, (span) => span.end < end);
    if (kept && kept.end > start) return { start, end: kept.end };
  } else if (direction === 1 && isReversed) {
    const kept = findUnit(text, unit, start, 1, (span) => span.start > start);
    if (kept && kept.start < end) return { start: kept.start, end, isReversed };
  }
  const next = findBeyond(text, from, unit, direction);
  if (!next) return from;
  return direction === 1 ? { start, end: next.end } : { start: next.start, end, isReversed: true };
}
