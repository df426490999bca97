import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchDir } from '../testing/scratch.ts';
import { workbook } from '../testing/workbook.ts';
import { withRows } from './open-rows.ts';
import { takeFirst } from './rows.ts';
import { withTemporaryMap } from '../store/sqlite/temporary-map.ts';

function read(content: string | Buffer, options: Parameters<typeof withRows>[1] = {}) {
  const path = join(scratchDir(), 'file');
  writeFileSync(path, content);
  return withRows(path, options, withTemporaryMap, async (file) => ({
    ...file.reading,
    rows: await takeFirst(file.rows(), Infinity),
  }));
}

test('gzip is unpacked, and refused when cut short', async () => {
  const packed = gzipSync('prompt\tanswer\nHi\tHello\n');
  expect(await read(packed)).toMatchObject({
    format: 'tsv',
    gzip: true,
    rows: [{ line: 2, fields: { answer: 'Hello' } }],
  });
  await expect(read(packed.subarray(0, -6))).rejects.toThrow('The gzip file is damaged or cut short');
});

test.each([
  ['JSONL', '{"text":"é1"}\n{"text":"é2"}\n{"text":"é3"}\n'],
  ['JSON', '[{"text":"é1"},{"text":"é2"},{"text":"é3"}]'],
  ['CSV', 'text,n\n"é1",1\n"é2",2\n"é3",3\n'],
])('a first part of %s gives only whole rows, wherever it is cut', async (_, text) => {
  const bytes = Buffer.from(text);
  const { rows } = await read(bytes);
  for (let length = bytes.lastIndexOf('é'); length < bytes.lastIndexOf('3'); length++) {
    const part = await read(bytes.subarray(0, length), { partial: true });
    expect(part.rows.length).toBeGreaterThan(0);
    expect(part.rows).toEqual(rows.slice(0, Math.min(2, part.rows.length)));
  }
});

test('a first part of gzip is read as far as it goes, and no further than asked', async () => {
  const packed = gzipSync(Array.from({ length: 50_000 }, (_, n) => `{"n":${n}}\n`).join(''));
  for (const part of [
    await read(packed.subarray(0, 9000), { partial: true }),
    await read(packed, { maxBytes: 70_000 }),
  ]) {
    expect(part.rows.length).toBeGreaterThan(1000);
    expect(part.rows.length).toBeLessThan(20_000);
    expect(part.rows.at(-1)).toEqual({ line: part.rows.length, fields: { n: part.rows.length - 1 } });
  }
});

test("a sheet's cells read as it shows them", async () => {
  const cells = [
    [[46_053, 14], '2026-01-31'],
    [[46_053.5, 'dd.mm.yyyy hh:mm'], '31.01.2026 12:00'],
    [[0.256, 10], '25.60%'],
    [[1234.5, '#,##0.00 "€"'], '1,234.50 €'],
    [[7, '000'], '007'],
    [0.1 + 0.2, '0.3'],
    [123_456_789_012_345, '123456789012345'],
    [' a < b_x000D_\n你好 ', ' a < b\r\n你好 '],
    [{ xml: 't="b"><v>0</v>' }, 'FALSE'],
    [{ xml: 't="e"><v>#N/A</v>' }, '#N/A'],
    [{ xml: '><f>1+2</f><v>3</v>' }, '3'],
    [{ xml: '><f>1+2</f><v/>' }, '=1+2'],
    [{ xml: 't="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is>' }, '東京'],
  ] as const;
  const { rows } = await read(await workbook({ Runs: [['text'], ...cells.map(([cell]) => [cell])] }));
  expect(rows).toEqual(cells.map(([, text], at) => ({ line: at + 2, fields: { text } })));
  const old = await workbook({ Runs: [['date'], [[44_591, 14]]] }, { from1904: true });
  expect((await read(old)).rows).toMatchObject([{ fields: { date: '2026-01-31' } }]);
});

test('the first sheet with a table is read, unless another is chosen', async () => {
  const file = await workbook({
    '.Lists': [
      ['id', 'label'],
      [1, 'good'],
    ],
    'Read me': [['About this file'], ['Ask before sharing.']],
    Runs: [[null, 'March'], [], [null, 'prompt', 'reply'], [null, null, 'Yo', 'check'], [], [null, 'Hi']],
    Empty: [],
  });
  expect(await read(file)).toMatchObject({
    sheet: 'Runs',
    sheets: ['.Lists', 'Read me', 'Runs', 'Empty'],
    header_line: 3,
    rows: [
      { line: 4, fields: { prompt: '', reply: 'Yo', column_4: 'check' } },
      { line: 6, fields: { prompt: 'Hi', reply: '' } },
    ],
  });
  expect((await read(file, { sheet: '.lists' })).rows).toEqual([{ line: 2, fields: { id: '1', label: 'good' } }]);
  await expect(read(file, { sheet: 'May' })).rejects.toThrow('no sheet "May"; the sheets are ".Lists", "Read me",');
});

test('a long workbook keeps every character, and a damaged one is refused', async () => {
  const texts = Array.from({ length: 3000 }, (_, at) => `${at} ${'你好🙂'.repeat(20)}`);
  const file = await workbook({ Runs: [['text'], ...texts.map((text) => [text])] });
  expect((await read(file)).rows.map((row) => row.fields.text)).toEqual(texts);
  await expect(read(file.subarray(0, -100))).rejects.toThrow('The zip archive is damaged or cut short');
  await expect(read(Buffer.from(file).fill(7, 2000, 2010))).rejects.toThrow('The workbook is damaged');
});
