// Translates between a text on the page and the logged string that it shows.
import type { Call } from '../../../domain/calls/call.ts';
import { skipCodePoints } from '../../../domain/marks/code-points.ts';
import type { Span } from '../../../domain/marks/mark.ts';
import { findMarkedValue } from '../../../domain/marks/marked-value.ts';
import { type AlignedWord, alignWords, clipWords, findLoggedSpan, type LoggedText } from './align-words.ts';

export interface PageText extends LoggedText {
  element: HTMLElement;
  /** The node that shows each chunk: a text node, or a formula, which is selected as a whole. */
  nodes: Node[];
  words: AlignedWord[];
}

/** Returns the logged text that an element names, unless it names a whole value or JSON within a string. */
export function readLoggedText(element: HTMLElement, call: Call): LoggedText | undefined {
  const { path, offset, length } = element.dataset;
  if (path === undefined || offset === undefined) return undefined;
  const { value, isDecoded } = findMarkedValue(call, path);
  if (typeof value !== 'string' || isDecoded) return undefined;
  const start = skipCodePoints(value, Number(offset));
  return { path, offset: Number(offset), text: value.slice(start, start + Number(length)) };
}

function listNodes(parent: Node, nodes: Node[] = []): Node[] {
  for (const node of parent.childNodes) {
    if (node instanceof Text || (node instanceof HTMLElement && 'source' in node.dataset)) nodes.push(node);
    else listNodes(node, nodes);
  }
  return nodes;
}

/** The page changes as long texts are drawn and code is coloured, so the result must not be kept. */
export function readPageText(element: HTMLElement, call: Call): PageText | undefined {
  const logged = readLoggedText(element, call);
  if (!logged) return undefined;
  const nodes = listNodes(element);
  const chunks = nodes.map((node) => (node instanceof HTMLElement ? node.dataset.source : node.nodeValue) ?? '');
  const words = alignWords(logged.text, chunks).filter(({ chunk }) => {
    const node = nodes[chunk];
    return !(node instanceof HTMLElement) || 'formula' in node.dataset;
  });
  return { ...logged, element, nodes, words };
}

export function toRange({ nodes, words }: PageText, span: Span): Range | undefined {
  const clipped = clipWords(words, span);
  const [first, last] = [clipped[0], clipped.at(-1)];
  const [from, to] = [nodes[first?.chunk ?? -1], nodes[last?.chunk ?? -1]];
  if (!first || !last || !from || !to) return undefined;
  const range = new Range();
  if (from instanceof Text) range.setStart(from, first.from);
  else range.setStartBefore(from);
  if (to instanceof Text) range.setEnd(to, last.from + last.end - last.start);
  else range.setEndAfter(to);
  return range;
}

/** Returns the part of the logged text that a range of the page covers. */
export function toSpan({ nodes, words }: PageText, range: Range): Span | undefined {
  const first = nodes.findIndex((node) => range.intersectsNode(node));
  const last = nodes.findLastIndex((node) => range.intersectsNode(node));
  if (first === -1) return undefined;
  const { startContainer, startOffset, endContainer, endOffset } = range;
  return findLoggedSpan(
    words,
    [first, startContainer instanceof Text && nodes[first] === startContainer ? startOffset : 0],
    [last, endContainer instanceof Text && nodes[last] === endContainer ? endOffset : Infinity],
  );
}
