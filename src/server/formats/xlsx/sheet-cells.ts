import type { Cells } from '../tables/find-header.ts';
import { EndOfPartialFile, refusalAtLine, MAX_ROW_LENGTH, type OnRead, ROW_TOO_LARGE } from '../rows.ts';
import type { Archive } from './archive.ts';
import { numberText } from './number-text.ts';
import { richTextVisitor, type Sheet, unescapeText, type Workbook } from './workbook.ts';

const MAX_COLUMNS = 16_384;

interface Cell {
  /** Columns count from zero. */
  column: number;
  type: string;
  style: number;
  value: string;
  formula?: string;
}

/** Yields the rows that are not empty, with each cell as the sheet shows it. */
export async function* sheetCells(
  archive: Archive,
  workbook: Workbook,
  sheet: Sheet,
  mayBeCut: boolean,
  onRead?: OnRead,
): AsyncGenerator<Cells> {
  const finished: { line: number; cells: Cell[] }[] = [];
  let row = { line: 0, cells: [] as Cell[] };
  let cell: Cell = { column: -1, type: '', style: 0, value: '' };
  const inline = richTextVisitor('is', (text) => (cell.value = text));
  const chunks = archive.scan(
    sheet.path,
    {
      open: (tag, attributes) => {
        const { r: place, t: type = 'n', s: style = '0' } = attributes;
        if (tag === 'row') row = { line: Number(place) || row.line + 1, cells: [] };
        else if (tag !== 'c') inline.open(tag, attributes);
        else {
          const column = parseColumnIndex(place) ?? (row.cells.at(-1)?.column ?? -1) + 1;
          if (Math.max(column, row.cells.length) >= MAX_COLUMNS)
            throw refusalAtLine(row.line, 'This row has more cells than a sheet can hold.');
          row.cells.push((cell = { column, type, style: Number(style), value: '' }));
        }
      },
      close: (tag, text) => {
        if (tag === 'v') cell.value = text;
        else if (tag === 'f') cell.formula = text;
        else if (tag === 'row') finished.push(row);
        else inline.close(tag, text);
      },
    },
    onRead,
  );
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a chunk's rows arrive through the visitor
  for await (const _ of chunks) {
    for (const { line, cells: found } of finished.splice(0)) {
      const cells: string[] = [];
      let length = 0;
      for (const one of found) {
        const text = formatCell(one, workbook);
        if (text === undefined)
          throw mayBeCut ? new EndOfPartialFile() : refusalAtLine(line, 'The workbook lacks the text of a cell.');
        // Many cells may name one long shared text.
        if ((length += text.length) > MAX_ROW_LENGTH) throw refusalAtLine(line, ROW_TOO_LARGE, 413);
        if (text !== '') cells[one.column] = text;
      }
      if (cells.length > 0) yield { line, cells: Array.from(cells, (text: string | undefined) => text ?? '') };
    }
  }
}

/** `AB7` is in column 27. */
function parseColumnIndex(place: string | undefined): number | undefined {
  const [letters] = /^[A-Z]+/.exec(place ?? '') ?? [];
  return letters === undefined
    ? undefined
    : Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function formatCell(
  { type, style, value, formula }: Cell,
  { texts, numberFormats, from1904 }: Workbook,
): string | undefined {
  // A program that writes a formula does not compute it, and may have taken a text that starts with `=` for one.
  if (value === '') return formula && type !== 'str' ? `=${formula}` : '';
  if (type === 's') return texts.get(value.trim());
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type === 'str') return unescapeText(value);
  return type === 'n' ? numberText(value, numberFormats[style] ?? '', from1904) : value;
}
