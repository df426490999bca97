// This file tells a table's header apart from a title or export details above it, and from a first row of data.
import type { Choice } from '../../../domain/contract/imports.ts';
import { isFamiliarName } from '../../../domain/imports/column-words.ts';
import { ambiguityRefusal } from '../rows.ts';

/** This is one row of a text table or a sheet. */
export interface Cells {
  line: number;
  cells: string[];
  fault?: undefined;
}

const LONGEST_NAME = 64;
const LINES_OFFERED = 10;

export function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

/** `top` holds the first rows, including blank ones. Returns 0 for a table without rows. */
export function findHeaderLine(top: Cells[]): number {
  const rows = top.filter(({ cells }) => cells.some(isFilled));
  const [first] = rows;
  if (!first) return 0;
  // The second widest row gives the width, because one broken row may be wider than the table.
  const width = rows.map(countFilledCells).sort((a, b) => b - a)[1] ?? 1;
  const fullAt = rows.findIndex(
    (row, at) => countFilledCells(row) + Number(lacksIndexName(row, rows[at + 1])) >= width,
  );
  const above = rows.slice(0, fullAt);
  const full = rows[fullAt] ?? first;

  const afterGap = rows.slice(fullAt + 1, LINES_OFFERED).find((row) => opensBlock(row, top));
  const before = rows.filter(({ line }) => line < (afterGap?.line ?? 0));
  if (afterGap && countFamiliarNames(afterGap) > 1 && isMostFamiliar(afterGap, before)) return afterGap.line;
  if (isMostFamiliar(full, above)) return full.line;
  const named = above.find((row) => isMostFamiliar(row, [...above.filter((other) => other !== row), full]));
  if (
    named &&
    (!looksLikeNames(full) || (countFilledCells(named) > 1 && countFamiliarNames(named) === countFilledCells(named)))
  )
    return named.line;
  const onlyTitles = above.every((row) => countFilledCells(row) === 1);
  // A familiar name alone on its line may be a title, or head a single column.
  if (onlyTitles && looksLikeNames(full) && named?.cells.length !== 1) return full.line;
  if (!looksLikeNames(full) && above.length === 1 && !onlyTitles && looksLikeNames(first)) return first.line;

  const reason =
    above.length === 0
      ? `Line ${first.line}: This row reads like data, not like the names of columns.`
      : `Line ${first.line}: Rows of different widths start the table, so it is unclear which names the columns.`;
  const none = { value: '0', example: 'Every row is data' };
  throw ambiguityRefusal(reason, {
    option: 'header_line',
    choices: [...listHeaderChoices(top).slice(0, fullAt + 2), none],
  });
}

export function listHeaderChoices(top: Cells[]): Choice[] {
  return top
    .filter(({ cells }) => cells.some(isFilled))
    .slice(0, LINES_OFFERED)
    .map(({ line, cells }) => ({
      value: String(line),
      example: cells.filter(isFilled).join(' · ').slice(0, 80).replace(/\s+/g, ' '),
    }));
}

function countFilledCells({ cells }: Cells): number {
  return cells.filter(isFilled).length;
}

/** pandas and R leave the column of row numbers unnamed. */
function lacksIndexName({ cells: [name = '', second = ''] }: Cells, next: Cells | undefined): boolean {
  return !isFilled(name) && isFilled(second) && isFilled(next?.cells[0] ?? '');
}

function opensBlock(row: Cells, top: Cells[]): boolean {
  const at = top.indexOf(row);
  const [previous, next] = [top[at - 1], top[at + 1]];
  // A sheet leaves out its blank rows, and has one line to each row.
  const afterBlank = previous && (countFilledCells(previous) === 0 || previous.line + 1 < row.line);
  return Boolean(afterBlank && next && countFilledCells(next) > 0 && looksLikeNames(row));
}

function looksLikeNames({ cells }: Cells): boolean {
  const isName = (cell: string): boolean =>
    cell.length <= LONGEST_NAME && /\p{L}/u.test(cell) && !/[.?!。？]$/.test(cell);
  const filled = cells.filter(isFilled).map((cell) => cell.trim());
  // A sentence that was split at its commas has a space after each.
  if (cells.length > 1 && cells.slice(1).every((cell) => /^ \p{Ll}.*\S$/u.test(cell))) return false;
  return filled.filter(isName).length * 3 > filled.length * 2;
}

function countFamiliarNames({ cells }: Cells): number {
  const filled = cells.filter(isFilled);
  // Alone on its line, a phrase is a title, and a name with one figure beside it is a detail of the export.
  if (filled.length === 1 && /\s/.test(filled.join().trim())) return 0;
  if (filled.length === 2 && !/\p{L}/u.test(filled[1] ?? '')) return 0;
  return filled.filter((cell) => cell.length <= LONGEST_NAME && isFamiliarName(cell)).length;
}

function isMostFamiliar(row: Cells, others: Cells[]): boolean {
  return countFamiliarNames(row) > Math.max(0, ...others.map(countFamiliarNames));
}
