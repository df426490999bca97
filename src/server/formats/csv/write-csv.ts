import { stringify } from 'csv-stringify/sync';
import type { Json } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { guardFormula } from './formula-guard.ts';

type Cell = Json | undefined;

export type CsvColumn<Row> = [name: string, getCell: (row: Row) => Cell];

/** Without this mark, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export async function* writeCsv<Row>(chunks: AsyncIterable<Row[]>, columns: CsvColumn<Row>[]): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK + formatLines([columns.map(([name]) => name)]);
  for await (const rows of chunks) yield formatLines(rows.map((row) => columns.map(([, getCell]) => getCell(row))));
}

function formatLines(rows: Cell[][]): string {
  return stringify(
    rows.map((cells) => cells.map(formatCell)),
    // Spreadsheets also break at a lone line feed and, in some regions, at a semicolon.
    { record_delimiter: 'windows', quoted_match: /[\r\n;\t]/ },
  );
}

function formatCell(cell: Cell): string {
  if (cell === undefined || cell === null) return '';
  return typeof cell === 'string' ? guardFormula(cell) : stringifyJson(cell);
}
