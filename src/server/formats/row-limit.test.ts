import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { importer } from '../testing/importer.ts';
import { scratchDir } from '../testing/scratch.ts';
import { workbook } from '../testing/workbook.ts';
import { withRows } from './open-rows.ts';
import { openText } from './text/open-text.ts';
import { takeFirst, MAX_ROW_LENGTH } from './rows.ts';
import { withTemporaryMap } from '../store/sqlite/temporary-map.ts';

const MIB = 1024 * 1024;

test.for([
  ['a line of JSONL', '{"a":1}\n{"a":2}\n{"a":"', 'x', 3],
  ['a record of JSON', '[\n{"a":["', `${'x'.repeat(1020)}",\n"`, 2],
  ['a cell of CSV', 'prompt,reply\nHi,', 'x', 2],
  ['a line in a code page', '{"a":1}\n{"a":2}\n{"a":"caf\xe9 ', 'x', 3],
] as const)('%s without end is refused where it passes the limit', async ([, start, filling, line]) => {
  const chunk = Buffer.alloc(MIB, filling);
  async function* bytes() {
    yield Buffer.from(start, 'latin1');
    for (let given = 0; given < MAX_ROW_LENGTH + 2 * MIB; given += MIB) yield chunk;
    throw new Error('The file was read past the limit.');
  }
  const reading = openText(bytes, {}).then((file) => takeFirst(file.rows(), Infinity));
  await expect(reading).rejects.toMatchObject({
    message: expect.stringContaining('This row is larger'),
    details: { broken: { first: [{ line }] } },
  });
});

test('such a row can still be skipped, and an accent far behind it is still noticed', async () => {
  const { load, calls } = await importer();
  const text = `{"prompt":"One"}\n{"prompt":"${'x'.repeat(MAX_ROW_LENGTH + MIB)}"}\n{"prompt":"Un café"}\n`;
  const report = await load(gzipSync(Buffer.from(text, 'latin1'), { level: 1 }), { skip_broken: true });
  expect(report).toMatchObject({ added: 2, encoding: 'Windows-1252', broken: { count: 1, first: [{ line: 2 }] } });
  expect((await calls()).map((call) => call.inputs.prompt)).toEqual(['One', 'Un café']);
});

test.for([
  [
    'a cell of many runs',
    `t="inlineStr"><is>${`<r><t>${'x'.repeat(MIB)}</t></r>`.repeat(33)}<broken`,
    'This row is larger',
  ],
  ['cells that name one long text', `t="s"><v>0</v>${'</c><c t="s"><v>0</v>'.repeat(33)}`, 'This row is larger'],
  ['tags within tags', `>${'<a>'.repeat(1000)}`, 'nested too deeply'],
])('a workbook with %s is refused at the limit', async ([, xml, reason]) => {
  const path = join(scratchDir(), 'file');
  writeFileSync(path, await workbook({ Sheet: [['x'.repeat(MIB), 'reply'], [{ xml }]] }));
  await expect(withRows(path, {}, withTemporaryMap, (file) => takeFirst(file.rows(), Infinity))).rejects.toThrow(
    reason,
  );
});
