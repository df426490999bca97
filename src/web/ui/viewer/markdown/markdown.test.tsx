import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { showNodes } from './nodes.tsx';
import { parseMarkdown } from './parse.ts';
import { splitMarkdown } from './pieces.ts';

const html = (text) => renderToStaticMarkup(showNodes(parseMarkdown(text)));
const item = (marker, text) =>
  `<li><span class="marker" data-source="${marker}">${marker} </span><div><div class="line">${text}</div></div></li>`;
const formulas = (nodes) =>
  nodes.flatMap((node) =>
    node.type === 'maths' ? [[node.tex, node.display]] : formulas(node.tokens ?? node.items ?? []),
  );

test.each([
  [
    'So $a_1 * b_2$ and $2x$.',
    [
      ['a_1 * b_2', false],
      ['2x', false],
    ],
  ],
  [
    'With \\(x\\) and $ y = 1 $',
    [
      ['x', false],
      ['y = 1', false],
    ],
  ],
  ['It costs $5, so $x$ is 5', [['x', false]]],
  ['Then\n$$\na\n- b\n=\n$$\nfollows', [['a\n- b\n=', true]]],
  ['1. Then\n   \\[\n   x^2\n   \\]', [['x^2', true]]],
  [
    'Then $$x^2$$ or \\[y^2\\].',
    [
      ['x^2', true],
      ['y^2', true],
    ],
  ],
])('%j holds maths', (text, found) => expect(formulas(parseMarkdown(text))).toEqual(found));

test.each([
  '$5 and $10',
  'From $5-$10, or $5 (about 4$).',
  'US$5 or CA$ 7',
  '每个$1，以及3根香蕉，每根$0.5。',
  'Set $HOME/$USER and ${a}${b}',
  'Prices are $$ or $$$.',
  'Use `$x$`, or \\$x\\$',
  'As shown \\[1\\]',
])('%j holds none', (text) => expect(formulas(parseMarkdown(text))).toEqual([]));

test.each([
  ['<rules>\n  Be kind\n</rules>', '<p>&lt;rules&gt;\n  Be kind\n&lt;/rules&gt;</p>'],
  ['<!-- hidden --><script>go()</script>', '<p>&lt;!-- hidden --&gt;&lt;script&gt;go()&lt;/script&gt;</p>'],
  ['[1]: https', '<p>[1]: https</p>'],
  ['[go](javascript:go) [up](/logout)', '<p>[go](javascript:go) [up](/logout)</p>'],
  ['3*x + 4*y is ~5 or ~6~, *roughly*', '<p>3*x + 4*y is ~5 or ~6~, <em>roughly</em></p>'],
  ['1. One\n3. Three', `<ol>${item('1.', 'One')}${item('3.', 'Three')}</ol>`],
])('nothing is lost from %j', (text, markup) => expect(html(text)).toBe(markup));

test('long text is cut between its blocks', () => {
  const text = 'A line\nand another.\n\n```\ncode\n\nmore\n```\n\n'.repeat(1000);
  const pieces = splitMarkdown(text);
  expect(pieces.length).toBeGreaterThan(5);
  expect(pieces.join('')).toBe(text);
  expect(pieces.map(html).join('')).toBe(html(text.slice(0, text.length / 1000)).repeat(1000));
});

test.each([
  ['code', `\`\`\`py\n${'# no heading\n'.repeat(3000)}\`\`\``],
  ['table', `| a | b |\n|---|---|\n${'| one | two |\n'.repeat(3000)}`],
])('each piece of a very long %s is still one', (type, text) => {
  const pieces = splitMarkdown(text);
  expect(pieces.length).toBeGreaterThan(2);
  expect(pieces.flatMap(parseMarkdown).map((node) => node.type)).toEqual(pieces.map(() => type));
});
