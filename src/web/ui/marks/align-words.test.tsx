import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { showNodes } from '../viewer/markdown/nodes.tsx';
import { parseMarkdown } from '../viewer/markdown/parse.ts';
import { alignWords, createWordsMark, findLoggedSpan } from './align-words.ts';
import { enterText, extendSelection, moveSelection } from './text-steps.ts';

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'", '&amp;': '&' };

/** The texts that the viewer draws, in which an element with `data-source` stands for that source. */
function listChunks(text) {
  return renderToStaticMarkup(showNodes(parseMarkdown(text)))
    .replace(/<style[^]*?<\/style>/g, '')
    .replace(/<(span|tbody)[^>]* data-source="([^"]*)"[^>]*>[^<]*<\/\1>|<hr data-source="([^"]*)"\/>/g, '<i>$2$3</i>')
    .split(/<[^>]*>/)
    .map((chunk) => chunk.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]));
}

// The same few words occur again and again, so finding a word by its spelling alone would fail.
const WORDS = ['cat', 'ca\u0301fe\u0301', '👩‍👩‍👧', '𝒳y', 'שלום', 'مرحبا', '漢字', '🇩🇪ok'];
const WORD = new RegExp(WORDS.join('|'), 'gu');
const word = fc.constantFrom(...WORDS);
const inline = fc
  .tuple(word, word, fc.nat(7))
  .map(
    ([a, b, form]) =>
      [
        a,
        `**${a} ${b}**`,
        `*${a}*`,
        `\`${a} ${b}\``,
        `~~${a}~~`,
        `[${a}](https://x.org/${b})`,
        `${a} \\* &amp; ${b}`,
        `${a}  <${b}>`,
      ][form],
  );
const line = fc.array(inline, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '));
const block = fc
  .tuple(line, line, word, fc.nat(8))
  .map(
    ([a, b, c, form]) =>
      [
        `${a}\n${b}`,
        `## ${a}`,
        `* ${a}\n  ${b}\n    - ${c}`,
        `1. ${a}\n2. ${b}`,
        `> ${a}\n> ${b}`,
        `\`\`\`text\n\t${a}\n${b}\n\`\`\``,
        `| ${c} | ${a} |\n| - | :-: |\n| - | ${b} |`,
        `- [x] ${a}\n- [ ] ${b}`,
        `---\n- ${a}`,
      ][form],
  );
const markdown = fc
  .tuple(fc.array(block, { minLength: 1, maxLength: 5 }), fc.constantFrom('\n', '\r\n'))
  .map(([blocks, ending]) => blocks.join('\n\n').replaceAll('\n', ending));

test('the offsets of a mark name the selected text, in code points of the logged string', () => {
  const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
  const listLetters = (text) =>
    [...text.matchAll(WORD)].flatMap((found) =>
      [...segmenter.segment(found[0])].map(({ index, segment }) => [found.index + index, segment]),
    );
  fc.assert(
    fc.property(markdown, fc.constantFrom('', '😀 Human:\r\n'), fc.nat(), fc.nat(), (text, before, a, b) => {
      const chunks = listChunks(text);
      // The nth letter on the page is the nth letter of the source, which gives the expected offsets.
      const shown = chunks.flatMap((chunk, at) => listLetters(chunk).map(([index, letter]) => ({ at, index, letter })));
      const logged = listLetters(text);
      expect(shown.map(({ letter }) => letter)).toEqual(logged.map(([, letter]) => letter));
      const [from, to] = [a % shown.length, b % shown.length].sort((x, y) => x - y);
      const [first, last] = [shown[from], shown[to]];

      const span = findLoggedSpan(
        alignWords(text, chunks),
        [first.at, first.index],
        [last.at, last.index + last.letter.length],
      );
      const { words } = createWordsMark({ path: 'output', offset: [...before].length, text }, span);
      expect(words.start).toBe([...(before + text.slice(0, logged[from][0]))].length);
      expect(words.end).toBe([...(before + text.slice(0, logged[to][0]) + last.letter)].length);
      expect([...(before + text)].slice(words.start, words.end).join('')).toBe(words.text);
    }),
    { seed: 15, numRuns: 400 },
  );
});

test('a word that the page added is left out, and the next is still found', () => {
  const words = alignWords('| a |\n| b |', ['a', 'Header', 'b']);
  expect(words.map(({ chunk, start }) => [chunk, start])).toEqual([
    [0, 2],
    [2, 8],
  ]);
});

test('a selection moves and extends by sentence and by word, past the markup', () => {
  const text = '**One two.** Three 😀 four.\r\n\r\n## Five';
  const stepped = { text, words: alignWords(text, listChunks(text)) };
  let span = enterText(stepped, 'sentence', 1);
  const step = (change, unit, direction) => text.slice((span = change(stepped, span, unit, direction)).start, span.end);
  expect(text.slice(span.start, span.end)).toBe('One two.');
  expect(step(moveSelection, 'sentence', 1)).toBe('Three 😀 four.');
  expect(step(moveSelection, 'word', 1)).toBe('Three');
  expect(step(extendSelection, 'word', 1)).toBe('Three 😀');
  expect(step(extendSelection, 'word', -1)).toBe('Three');
  expect(step(extendSelection, 'word', -1)).toBe('two.** Three');
  expect(step(extendSelection, 'word', 1)).toBe('Three');
  expect(step(extendSelection, 'sentence', 1)).toBe('Three 😀 four.');
  expect(step(moveSelection, 'sentence', 1)).toBe('Five');
  expect(moveSelection(stepped, span, 'word', 1)).toBeUndefined();
});
