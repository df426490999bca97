// Formatting drops markup from a text and changes its spacing, but keeps every other character in its order. So each
// word on the page can be found again in the logged text.
import { countCodePoints } from '../../../domain/messages/origins.ts';
import type { Mark, Span } from '../../../domain/marks/mark.ts';

/** A run of characters without a space. `start` and `end` are its indexes in the logged text. */
export interface AlignedWord extends Span {
  /** The index of the chunk that shows it, and its index within that chunk. */
  chunk: number;
  from: number;
}

/** A stretch of a logged string that starts at its code point `offset`. */
export interface LoggedText {
  path: string;
  offset: number;
  text: string;
}

/**
 * Finds the words of `chunks`, the pieces of text on the page, in the text that they were made from. A word is looked
 * for only as far as markup reaches, so one that the page added, such as a repeated table header, is left out.
 */
export function alignWords(logged: string, chunks: string[]): AlignedWord[] {
  const words: AlignedWord[] = [];
  const nextContent = /[\p{L}\p{N}]/gu;
  let [cursor, reach] = [0, -1];
  chunks.forEach((text, chunk) => {
    for (const { 0: word, index: from } of text.matchAll(/\S+/g)) {
      if (reach < cursor) {
        nextContent.lastIndex = cursor;
        reach = nextContent.exec(logged)?.index ?? logged.length;
      }
      const gap = logged.slice(cursor, reach + word.length).indexOf(word);
      if (gap === -1) continue;
      const start = cursor + gap;
      cursor = start + word.length;
      words.push({ chunk, from, start, end: cursor });
    }
  });
  return words;
}

/** A place on the page: a chunk's index, and an index within it. */
export type ChunkPoint = [chunk: number, index: number];

/** Returns the stretch of the logged text that is shown between two places, without space or markup at its ends. */
export function findLoggedSpan(words: AlignedWord[], first: ChunkPoint, last: ChunkPoint): Span | undefined {
  const toLogged = (word: AlignedWord, [chunk, index]: ChunkPoint): number => {
    if (chunk !== word.chunk) return chunk < word.chunk ? word.start : word.end;
    return Math.max(word.start, Math.min(word.start + index - word.from, word.end));
  };
  const parts = words
    .map((word) => ({ start: toLogged(word, first), end: toLogged(word, last) }))
    .filter(({ start, end }) => start < end);
  return joinSpans(parts);
}

/** Returns the stretch from the first of these spans to the last. */
export function joinSpans(spans: Span[]): Span | undefined {
  const [first, last] = [spans[0], spans.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

/** Returns the parts of the words that lie within a span. */
export function clipWords(words: AlignedWord[], { start, end }: Span): AlignedWord[] {
  return words
    .filter((word) => word.end > start && word.start < end)
    .map((word) => ({
      chunk: word.chunk,
      from: word.from + Math.max(0, start - word.start),
      start: Math.max(word.start, start),
      end: Math.min(word.end, end),
    }));
}

export function createWordsMark({ path, offset, text }: LoggedText, span: Span): Mark {
  const marked = text.slice(span.start, span.end);
  const start = offset + countCodePoints(text.slice(0, span.start));
  return { path, words: { start, end: start + countCodePoints(marked), text: marked } };
}
