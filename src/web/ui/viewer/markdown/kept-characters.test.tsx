import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { showNodes } from './nodes.tsx';
import { parseMarkdown } from './parse.ts';

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'", '&amp;': '&' };
const html = (text) => renderToStaticMarkup(showNodes(parseMarkdown(text)));
const shown = (text) =>
  html(text)
    .replace(/<(style|button)[^]*?<\/\1>|<[^>]*>/g, '')
    .replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]);

test.each([
  '12340000.',
  '86400. That is 24 times 3600.',
  '007) Bond',
  '- 5',
  '+ 3',
  '> 5',
  '>>> print(1)',
  '# Learn C #',
  'Title\n===',
  '_____',
  'Use \\d+\\.\\d+ or ^\\(\\d{3}\\)$ or \\[[^x]+\\] for that.',
  "sed 's/\\(ab\\)/x/'",
  'They are in C:\\work\\_old\\*.py and on \\\\host\\share.',
  'make \\\nall',
  'Define __init__ and __new__, or _private_.',
  'a*b*c, 2**3**4 and (a+b)*(c+d)*e',
  'x[0]*y[1]*2',
  'Match *.py or src/**/*.ts, and .*foo.* too',
  'f(*args, **kwargs)*2',
  '[1]: https://example.com "The title"',
  'See [the docs][1] and &amp; &copy;',
])('%j keeps every character', (text) => expect(shown(text).trim()).toBe(text));

test('a link shows its address and title, and a code block its opening words', () => {
  expect(shown('[Docs](https://example.com "The title")')).toBe('Docs (https://example.com "The title")');
  expect(shown('```py title=a.py\nx\n```')).toBe('py title=a.pyx');
});

test('a table keeps extra cells, and pipes within code', () => {
  const cells = html('| op | use |\n|---|---|\n| `a|b` | either |\n| a | b | extra |').match(/<td>.*?<\/td>/g);
  expect(cells.map((cell) => cell.replace(/<[^>]*>/g, ''))).toEqual(['a|b', 'either', '', 'a', 'b', 'extra']);
});

test.each([
  ['**Note:** *so* ***very*** (**so**), 这是**重点**。', 'Note: so very (so), 这是重点。'],
  ['## Title\n\n> Quoted', 'TitleQuoted'],
])('%j is still formatted', (text, words) => expect(shown(text)).toBe(words));

const pieces = [
  ...['a', 'bc', '7', '120', 'é', ' ', ' ', '\n', '\n', '\n\n', '    ', '\\', '\\\\', '_', '__', '*', '**', '`', '```'],
  ...['~~', '# ', '> ', '- ', '+ ', '1. ', '30) ', '|', '|---|---|\n', '| a | b |\n', '=', '---', '[', ']', '](', ')'],
  ...['![', '[a]: ', 'https://a.example', ' "t"', '<', '>', '<b>', '&amp;', '.', '$', '\\(', '\\)', ':', '%', '/'],
];

test('only the marks that become formatting are ever missing', () => {
  const withoutMarks = (text) => text.replace(/[\s*•`~#>|:[\]☐-]/g, '');
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((all) => all.join(''));
  fc.assert(
    fc.property(texts, (text) => void expect(withoutMarks(shown(text))).toBe(withoutMarks(text))),
    { seed: 1, numRuns: 3000 },
  );
});

test('names, products and paths keep their marks too', () => {
  const name = fc.constantFrom('a', 'x1', 'init', '2');
  const joint = fc.constantFrom('*', '**', '_', '__', '\\', '\\\\', '\\_', '\\*', '/*', '.*', '\\.', '~', '#', '|');
  const term = fc.tuple(name, fc.array(fc.tuple(joint, name), { maxLength: 4 })).map((all) => all.flat(2).join(''));
  const texts = fc.array(term, { minLength: 1, maxLength: 4 }).map((terms) => `Use ${terms.join(' or ')}`);
  fc.assert(
    fc.property(texts, (text) => void expect(shown(text)).toBe(text)),
    { seed: 1, numRuns: 1000 },
  );
});
