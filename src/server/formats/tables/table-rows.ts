// This file names the cells of a text table or a sheet after its header. The cells stay as they were written.
import type { Choice } from '../../../domain/contract/imports.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { type Cells, findHeaderLine, isFilled, listHeaderChoices } from './find-header.ts';
import { type BrokenRow, refusalAtLine, takeFirst, type Row } from '../rows.ts';

const TOP_ROWS = 40;

type Grid = AsyncIterable<Cells | BrokenRow>;

interface Header extends Cells {
  topLines: Choice[];
}

/** Line 0 stands for no header. */
export async function readHeader(grid: Grid, chosenLine: number | undefined): Promise<Header> {
  const first = await takeFirst(grid, TOP_ROWS + Math.min(chosenLine ?? 0, 1000));
  const top = first.filter((row) => row.fault === undefined);
  const [opening] = first;
  if (opening?.fault !== undefined && chosenLine === undefined) throw refusalAtLine(opening.line, opening.fault);
  const line = chosenLine ?? findHeaderLine(top);
  const cells = line === 0 ? [] : top.find((row) => row.line === line && row.cells.some(isFilled))?.cells;
  if (!cells) throw new Refusal(400, `Line ${line} cannot be the header: no row starts there.`);
  return { line, cells, topLines: listHeaderChoices(top) };
}

/** In a `ragged` grid, such as a sheet, rows may have any width. In text, a wrong width reveals a stray delimiter. */
export async function* tableRows(grid: Grid, header: Cells, ragged: boolean): AsyncGenerator<Row | BrokenRow> {
  const written = header.cells;
  const leastCells = written.findLastIndex(isFilled) + 1;
  let names = columnNames(written);
  for await (const row of grid) {
    if (row.line <= header.line) continue;
    if (row.fault !== undefined) {
      yield row;
      continue;
    }
    const { line, cells } = row;
    if (!cells.some(isFilled)) continue;
    if (!ragged && header.line > 0 && (cells.length < leastCells || cells.slice(written.length).some(isFilled))) {
      yield { line, fault: `The header has ${written.length} cells, but this row has ${cells.length}.` };
      continue;
    }
    if (cells.length > names.length) names = columnNames(cells.map((_, at) => written[at] ?? ''));
    // Spreadsheets pad a table with columns that have neither a name nor a value.
    const isUsed = (at: number): boolean => isFilled(written[at] ?? '') || isFilled(cells[at] ?? '');
    yield {
      line,
      fields: Object.fromEntries(names.flatMap((name, at) => (isUsed(at) ? [[name, cells[at] ?? '']] : []))),
    };
  }
}

/** Every column gets a name of its own, so that none hides another. */
function columnNames(cells: string[]): string[] {
  const names = new Set<string>();
  for (const [at, cell] of cells.entries()) {
    const base = cell.trim() || `column_${at + 1}`;
    let name = base;
    for (let copy = 2; names.has(name); copy++) name = `${base}_${copy}`;
    names.add(name);
  }
  return [...names];
}
