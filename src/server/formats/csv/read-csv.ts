import { CsvError, type Options, parse } from 'csv-parse';
import type { ReadingOptions } from '../../../domain/contract/imports.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { DELIMITER_LINE, detectDelimiter, hasSpaceAfterDelimiter, LENIENT_CSV_OPTIONS } from './csv-dialect.ts';
import type { Cells } from '../tables/find-header.ts';
import {
  type BrokenRow,
  countLineEnds,
  refusalAtLine,
  MAX_ROW_LENGTH,
  type OnRead,
  type OnTooLarge,
  type RowFile,
} from '../rows.ts';
import { readHeader, tableRows } from '../tables/table-rows.ts';

const UNCLOSED_QUOTE = 'A quoted cell in this row is not closed; a quote inside a cell is written as two.';
const TOO_LONG = 'This row is larger than a call may be, or a quoted cell in it is not closed.';
/** Each restart reads the text before it again, so their number is limited. */
const MAX_RESTARTS = 50;
/** In a table of one column, a comma is text. */
const NO_DELIMITER = '\uFFFF';

type Text = (onRead?: OnRead) => AsyncIterable<string>;

export async function openCsv(
  text: Text,
  head: string,
  options: ReadingOptions,
  onTooLarge: OnTooLarge,
): Promise<Omit<RowFile, 'reading'> & { delimiter: string; header_line: number }> {
  const delimiter = options.delimiter ?? detectDelimiter(head);
  if (/["\r\n]/.test(delimiter)) throw new Refusal(400, 'A quote or a line end cannot separate cells.');
  const firstLine = DELIMITER_LINE.test(head) ? 2 : 1;
  const split: Options = { delimiter, ltrim: hasSpaceAfterDelimiter(head, delimiter) };
  const header = await readHeader(readGrid(text, split, firstLine, onTooLarge), options.header_line);
  const dialect = header.cells.length === 1 ? { delimiter: NO_DELIMITER } : split;
  return {
    delimiter,
    header_line: header.line,
    topLines: header.topLines,
    rows: (onRead) =>
      tableRows(
        readGrid(() => text(onRead), dialect, firstLine, onTooLarge),
        header,
        false,
      ),
  };
}

/** An unclosed quote takes in the rows after it, so reading starts again on the next line. */
async function* readGrid(
  text: Text,
  dialect: Options,
  firstLine: number,
  onTooLarge: OnTooLarge,
): AsyncGenerator<Cells | BrokenRow> {
  let line = firstLine;
  for (let restarts = 0; ; restarts++) {
    const broken = yield* cellsUntilBroken(fromLine(text(), line), dialect, line);
    if (!broken) return;
    if (restarts === MAX_RESTARTS)
      throw refusalAtLine(broken.line, `${broken.fault} Too many rows are like this to go on.`);
    yield broken.fault === TOO_LONG ? onTooLarge(broken) : broken;
    line = broken.line + 1;
  }
}

async function* cellsUntilBroken(
  text: AsyncIterable<string>,
  dialect: Options,
  firstLine: number,
): AsyncGenerator<Cells, BrokenRow | undefined> {
  const parsed: { record: string[]; raw: string }[] = [];
  const parser = parse({
    ...LENIENT_CSV_OPTIONS,
    ...dialect,
    raw: true,
    // The parser's types do not know what `raw` does to a record.
    on_record: (record) => void parsed.push(record as never),
  });
  // Errors are handled by the callbacks below. Used as a stream, the parser would drop the records just before an
  // error.
  parser.on('error', () => undefined);
  // The parser's own limit counts only the text in cells, and would let a row of empty ones grow without end.
  let sinceRow = 0;
  async function* outcomes(): AsyncGenerator {
    for await (const chunk of text) {
      const outcome = await new Promise((done) => parser.write(chunk, done));
      sinceRow = parsed.length > 0 ? 0 : sinceRow + Buffer.byteLength(chunk);
      yield outcome;
    }
    yield await new Promise((done) => parser.end(done));
  }
  // Lines are counted here, because the parser counts a quoted CRLF twice and reports the end of an unclosed cell, not
  // its start.
  let line = firstLine;
  for await (const error of outcomes()) {
    for (const { record: cells, raw } of parsed.splice(0)) {
      if (cells.some((cell) => hasUnclosedQuote(cell, raw))) return { line, fault: UNCLOSED_QUOTE };
      yield { line, cells };
      line += 1 + countLineEnds(cells.join(','));
    }
    if (sinceRow > MAX_ROW_LENGTH) return { line, fault: TOO_LONG };
    if (error instanceof CsvError) return { line, fault: UNCLOSED_QUOTE };
    if (error instanceof Error) throw error;
  }
  return undefined;
}

/** Stray quotes are tolerated, as in `5" nail`, but not one that runs on to a quote in a later row. */
function hasUnclosedQuote(cell: string, raw: string): boolean {
  return cell.startsWith('"') && /[\r\n]/.test(cell) && !raw.includes(`"${cell.replaceAll('"', '""')}"`);
}

async function* fromLine(text: AsyncIterable<string>, line: number): AsyncGenerator<string> {
  let toPass = line - 1;
  let afterReturn = false;
  for await (const chunk of text) {
    if (chunk === '') continue;
    const lineEnd = /\r\n?|\n/g;
    let at: number = afterReturn && chunk.startsWith('\n') ? 1 : 0;
    for (; toPass > 0; toPass--) {
      lineEnd.lastIndex = at;
      at = lineEnd.test(chunk) ? lineEnd.lastIndex : Infinity;
      if (at === Infinity) break;
    }
    afterReturn = at >= chunk.length && chunk.endsWith('\r');
    if (at < chunk.length) yield chunk.slice(at);
  }
}
