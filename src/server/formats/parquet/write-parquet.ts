import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SchemaElement } from 'hyparquet';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { type Json, toNumber } from '../../../domain/json/json.ts';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import type { CsvColumn } from '../csv/write-csv.ts';

const ROW_GROUP_LENGTH = 8_000_000;

/** A column has the first of these types that all its values fit. */
const TYPES = {
  STRING: {
    fits: (value: Json) => typeof value === 'string' && !/\p{Cs}/u.test(value),
    encode: (value: Json) => value,
  },
  BOOLEAN: { fits: (value: Json) => typeof value === 'boolean', encode: (value: Json) => value },
  INT64: { fits: (value: Json) => Number.isSafeInteger(value), encode: (value: Json) => BigInt(Number(value)) },
  DOUBLE: { fits: fitsDouble, encode: toNumber },
  JSON: { fits: () => true, encode: (value: Json) => stringifyJson(value) },
};
type ColumnType = keyof typeof TYPES;

/** A double holds any number of up to fifteen digits. */
function fitsDouble(value: Json): boolean {
  return typeof value === 'number' || (toNumber(value) !== undefined && /^-?[\d.]{1,16}$/.test(stringifyJson(value)));
}

function readColumn(rows: Json[][], at: number): Json[] {
  return rows.map((cells) => cells[at] ?? null);
}

/** Has the same columns as the CSV. The rows pass through a temporary file, since a type must fit all of a column. */
export async function* writeParquet<Row>(
  chunks: AsyncIterable<Row[]>,
  columns: CsvColumn<Row>[],
): AsyncGenerator<Uint8Array> {
  const path = join(tmpdir(), `heddle-export-${randomUUID()}`);
  const spool = await open(path, 'wx+', 0o600);
  try {
    // The file is unlinked at once, so that it cannot outlive the process.
    await rm(path);
    // `Object.keys` forgets the type of the keys.
    let fitting = columns.map(() => Object.keys(TYPES) as ColumnType[]);
    for await (const chunk of chunks) {
      const rows = chunk.map((row) => columns.map(([, getCell]) => getCell(row) ?? null));
      const fitsAll = (type: ColumnType, at: number): boolean =>
        readColumn(rows, at).every((cell) => cell === null || TYPES[type].fits(cell));
      fitting = fitting.map((types, at) => types.filter((type) => fitsAll(type, at)));
      await spool.appendFile(rows.map((cells) => `${stringifyJson(cells)}\n`).join(''));
    }
    yield* encodeRows(
      spool,
      columns.map(([name], at) => ({ name, type: fitting[at]?.[0] ?? 'JSON' })),
    );
  } finally {
    await spool.close();
  }
}

async function* encodeRows(
  spool: FileHandle,
  columns: { name: string; type: ColumnType }[],
): AsyncGenerator<Uint8Array> {
  const elements = columns.map(({ name, type }): SchemaElement => ({
    name,
    repetition_type: 'OPTIONAL',
    ...(type === 'STRING' || type === 'JSON' ? { type: 'BYTE_ARRAY', converted_type: 'UTF8' } : { type }),
  }));
  const output = new ByteWriter();
  const writer = new ParquetWriter({
    writer: output,
    schema: [{ name: 'root', num_children: columns.length }, ...elements],
  });
  const takeBytes = (): Uint8Array => {
    const bytes = output.getBytes().slice();
    output.index = 0;
    return bytes;
  };
  for await (const rows of readRowGroups(spool)) {
    const columnData = columns.map(({ name, type }, at) => ({
      name,
      data: readColumn(rows, at).map((cell) => (cell === null ? null : TYPES[type].encode(cell))),
    }));
    await writer.write({ columnData, rowGroupSize: rows.length });
    yield takeBytes();
  }
  // These are declared as JSON only now, or the library would serialise the values itself and change exact numbers.
  for (const [at, element] of elements.entries()) if (columns[at]?.type === 'JSON') element.converted_type = 'JSON';
  await writer.finish();
  yield takeBytes();
}

async function* readRowGroups(spool: FileHandle): AsyncGenerator<Json[][]> {
  let [rows, length]: [Json[][], number] = [[], 0];
  // `readLines` would also split at U+2028, which JSON leaves unescaped.
  const text = spool.createReadStream({ start: 0, autoClose: false, encoding: 'utf8' });
  let rest = '';
  for await (const chunk of text as AsyncIterable<string>) {
    const [first = '', ...others] = chunk.split('\n');
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    // Each line was written above as a list.
    for (const line of lines) rows.push(parseJson(line) as Json[]);
    if ((length += chunk.length) < ROW_GROUP_LENGTH || rows.length === 0) continue;
    yield rows;
    [rows, length] = [[], 0];
  }
  if (rows.length > 0) yield rows;
}
