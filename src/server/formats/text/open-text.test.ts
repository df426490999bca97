import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import type { ReadingOptions } from '../../../domain/contract/imports.ts';
import { ExactNumber } from '../../../domain/json/json.ts';
import { openText } from './open-text.ts';

/** Returns each row's fields, or a broken row's line and fault. Small chunks split characters, escapes and line ends. */
async function read(content: string | Buffer, options: ReadingOptions = {}, chunkSize = 5) {
  const bytes = Buffer.from(content);
  const file = await openText(async function* () {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }, options);
  const rows = [];
  for await (const row of file.rows()) rows.push(row.fault === undefined ? row.fields : `${row.line}: ${row.fault}`);
  return rows;
}

const ambiguityOf = (content: string | Buffer) =>
  read(content).then(
    (rows) => expect.unreachable(`It was read as ${JSON.stringify(rows)}`),
    (refusal) => ({ reason: refusal.message, ...refusal.details.ambiguity }),
  );

const ROWS = [
  { q: 'Café, “s’il” vous plaît', a: 'a "}" \\' },
  { q: '5 €', a: 'one\ntwo' },
];
const CSV = 'q,a\n"Café, “s’il” vous plaît","a ""}"" \\"\n5 €,"one\ntwo"\n';
const JSONL = ROWS.map((row) => JSON.stringify(row)).join('\n');
const separatedBy = (delimiter: string) => CSV.replace(/,(?! )/g, delimiter);

test.each<[string, string]>([
  ['JSONL', JSONL],
  ['JSONL with blank lines and CR', `\r${JSONL.replace('\n', '\r\r')}\r`],
  ['JSONL with commas and a comment', `// two rows\n${JSONL.replace('\n', ',\n')},`],
  ['JSONL in a code fence', `\`\`\`json\n${JSONL}\n\`\`\`\n`],
  ['an array', JSON.stringify(ROWS)],
  ['an indented array with CRLF', JSON.stringify(ROWS, null, 2).replaceAll('\n', '\r\n')],
  ['indented objects', ROWS.map((row) => JSON.stringify(row, null, 2)).join('\n')],
  ['an array within an object', JSON.stringify({ data: ROWS }, null, 2)],
  ["pandas' columns", JSON.stringify({ q: { ...ROWS.map(({ q }) => q) }, a: { ...ROWS.map(({ a }) => a) } })],
  ['lists of cells', JSON.stringify({ q: ROWS.map(({ q }) => q), a: ROWS.map(({ a }) => a) }, null, 1)],
  ['CSV', CSV],
  ['CSV in a code fence', `\`\`\`\n${CSV}\`\`\``],
  ['semicolons', separatedBy(';')],
  ['tabs', separatedBy('\t')],
  ['a space after each comma', separatedBy(', ')],
  ['a space before each unquoted cell', separatedBy(', ').replaceAll(', "', ',"')],
  ['a named delimiter', `sep=~\r\n${separatedBy('~')}`],
  ['blank rows and a padded header', `\n${CSV.replace('q,a\n', ' q , a,\r\n,,\r\n')}\n\n`],
  ['a title', `Results for March\n\n${separatedBy(';')}`],
  ['a padded title', `Results,\n${CSV}`],
])('%s gives the same rows', async (_, content) => {
  expect(await read(content)).toEqual(ROWS);
});

test.for(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'windows-1252'])(
  '%s gives the text of the UTF-8 file',
  async (name) => {
    for (const text of [CSV, JSONL]) {
      expect(await read(iconv.encode(text, name, { addBOM: true }))).toEqual(ROWS);
      if (name !== 'utf-32le') expect(await read(iconv.encode(text, name))).toEqual(ROWS);
    }
  },
);

test('Windows-1252 needs no choice where several Western languages meet, or its only accent comes last', async () => {
  const texts = [...Array(3000).fill('plain'), 'Größe', 'señor', 'não', '«\u00a0Où\u00a0?\u00a0»', '½ °C'];
  const rows = await read(iconv.encode(`text\n${texts.join('\n')}`, 'windows-1252'), {}, 4096);
  expect(rows).toEqual(texts.map((text) => ({ text })));
});

test.each([
  ['Windows-1251', 'Привет, как дела'],
  ['Windows-1251', 'Да'],
  ['Windows-1250', 'Dziękuję, było'],
  ['Windows-1250', 'Děkuji, přijdu zítra'],
  ['Windows-1254', 'Nasılsın, teşekkürler'],
  ['Windows-1256', 'مرحبا بالعالم'],
  ['GB18030', '你好世界'],
  ['Shift_JIS', 'こんにちは、表示'],
  ['EUC-KR', '안녕하세요'],
  ['Macintosh', 'café crème'],
])('%s is offered, not guessed, for "%s"', async (encoding, text) => {
  const file = iconv.encode(`text\n\n${text}\n`, encoding);
  const { reason, option, choices } = await ambiguityOf(file);
  expect([reason, option]).toEqual([expect.stringMatching(/^Line 3: .*code page/), 'encoding']);
  expect(choices).toContainEqual({ value: encoding, example: text.replace(',', '') });
  expect(await read(file, { encoding })).toEqual([{ text }]);
});

test('a stray byte in UTF-8 is named, and read as a replacement sign only by choice', async () => {
  const file = Buffer.concat([Buffer.from('text\nété\nx'), Buffer.from([0xe9])]);
  expect(await ambiguityOf(file)).toMatchObject({
    reason: expect.stringMatching(/^Line 3:/),
    choices: [{ value: 'UTF-8' }],
  });
  expect(await read(file, { encoding: 'UTF-8' })).toEqual([{ text: 'été' }, { text: 'x\uFFFD' }]);
});

test('cells, digits and every column are kept', async () => {
  expect(await read('n,n,,__proto__\n007, 1.0 ,5" nail,"""a""\r\nb"\n')).toEqual([
    { n: '007', n_2: ' 1.0 ', column_3: '5" nail', ['__proto__']: '"a"\r\nb' },
  ]);
  expect(await read('{"n": 203948571029384757, "x": NaN}')).toEqual([
    { n: new ExactNumber('203948571029384757'), x: 'NaN' },
  ]);
});

test.each<[string, string, object[]]>([
  [
    'details of the export',
    'Exported by,Ann\nDate,2026-01-31\n\nprompt,reply\nHi,Yo\n',
    [{ prompt: 'Hi', reply: 'Yo' }],
  ],
  ['group names', 'Asked,,Given\nid,prompt,reply\n1,Hi,Yo\n', [{ id: '1', prompt: 'Hi', reply: 'Yo' }]],
  [
    'an unnamed index',
    ',wort\n0,Hund\n1,Katze\n',
    [
      { column_1: '0', wort: 'Hund' },
      { column_1: '1', wort: 'Katze' },
    ],
  ],
  ['an unnamed last column', 'de,en,\nHund,dog,1\nHaus,house,2\n', [{ de: 'Hund', column_3: '1' }, { de: 'Haus' }]],
  ['one column with commas', 'prompt\nHello, world\nBye, all\n', [{ prompt: 'Hello, world' }, { prompt: 'Bye, all' }]],
  ['commas within tabs', 'de\ten\nJa, gut\tYes, fine\nNein, nie\tNo, never', [{ de: 'Ja, gut' }, { en: 'No, never' }]],
  ['bare texts', '["a", "b,]"]', [{ text: 'a' }, { text: 'b,]' }]],
  [
    'bare conversations',
    '[{"role":"user"}]\n[{"role":"tool"}]',
    [{ messages: [{ role: 'user' }] }, { messages: [{ role: 'tool' }] }],
  ],
  ['one call that holds a list', '{"query":"Why?","results":[{"a":1},{"a":2}]}', [{ query: 'Why?' }]],
  [
    'facts beside a list',
    '{"version":2,"data":[{"a":1},{"version":3}]}',
    [
      { a: 1, version: 2 },
      { version: 3, 'file.version': 2 },
    ],
  ],
])('the rows are found despite %s', async (_, content, rows) => {
  expect(await read(content)).toMatchObject(rows);
});

test('where the header is in doubt, the lines are offered', async () => {
  const headless = 'Why is the sky blue?,4\nWhat is rain?,2\n';
  expect((await ambiguityOf(headless)).choices.map(({ value }) => value)).toEqual(['1', '2', '0']);
  expect(await read(headless, { header_line: 0 })).toMatchObject([
    { column_1: 'Why is the sky blue?' },
    { column_2: '2' },
  ]);

  const uneven = 'Autor,Anna\nde,en,fr\nHund,dog,chien\n';
  expect((await ambiguityOf(uneven)).choices).toContainEqual({ value: '2', example: 'de · en · fr' });
  expect(await read(uneven, { header_line: 2 })).toEqual([{ de: 'Hund', en: 'dog', fr: 'chien' }]);
  await expect(read(uneven, { header_line: 9 })).rejects.toThrow('Line 9 cannot be the header');
});

test.each<[string, (object | RegExp)[]]>([
  ['{"a":1}\n\n{"a":}\n{"a":3}', [{ a: 1 }, /^3: This is not valid JSON/, { a: 3 }]],
  ['{"a":1\n{"a":2}\n', [/^1: This is not valid JSON/, { a: 2 }]],
  ['{"a":1}\n[1]\n', [{ a: 1 }, /^2: Expected a JSON object/]],
  ['[\n{"a":1,\n"b":2 "c":3},\nnull,{"a":2}]', [/^3: This is not valid JSON/, /^4: Expected a JSON object/, { a: 2 }]],
  [`{"a":1}\n{"a":${'['.repeat(200)}${']'.repeat(200)}}`, [{ a: 1 }, /^2: .* limit of 200/]],
  [
    'q,a\r\n"x\r\ny",1\r\n1,2,3\r\n4,5',
    [{ q: 'x\r\ny', a: '1' }, /^4: The header has 2 cells, but this row has 3/, { q: '4', a: '5' }],
  ],
  [
    'q,a\r\n1,2\r\n3,"open\r\n5,6\r\n7\r\n',
    [{ q: '1', a: '2' }, /^3: A quoted cell/, { q: '5', a: '6' }, /^5: The header has/],
  ],
  ['q,a\n1,"open\n2,"closed"\n', [/^2: A quoted cell/, { q: '2', a: 'closed' }]],
])('broken row %# is named by its line, and hides no other', async (content, expected) => {
  const rows = expected.map((row) => (row instanceof RegExp ? expect.stringMatching(row) : row));
  for (const chunkSize of [1, 4096]) expect(await read(content, {}, chunkSize)).toEqual(rows);
});

test.each<[string | Buffer, RegExp]>([
  ['[\n{"a":1}\n{"a":2}]', /^Line 3: Expected ","/],
  ['[\n{"a":1},\n', /^Line 3: The file ends/],
  ['{\n  "a": 1\n', /^Line 1: .* never closed/],
  [Buffer.from('PAR1\x15\x04\x15\0\0'), /a parquet file/],
  [Buffer.from([9, 1, 2, 3, 4, 200]), /not text/],
])('file %# cannot be read on, and says why', async (content, reason) => {
  await expect(read(content)).rejects.toThrow(reason);
});
