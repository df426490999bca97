// Marks count code points, as Python does, while JavaScript's strings and the DOM count UTF-16 units.
import type { Span } from './mark.ts';

/** Returns the index of the code point that stands `count` after the index `from`, or the text's length. */
export function skipCodePoints(text: string, count: number, from = 0): number {
  let index = from;
  for (let left = count; left > 0 && index < text.length; left--) {
    index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  }
  return index;
}

export function toUtf16Span(text: string, { start, end }: Span): Span {
  const from = skipCodePoints(text, start);
  return { start: from, end: skipCodePoints(text, end - start, from) };
}

export function sliceCodePoints(text: string, span: Span): string {
  const { start, end } = toUtf16Span(text, span);
  return text.slice(start, end);
}
