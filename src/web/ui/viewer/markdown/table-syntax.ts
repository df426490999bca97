// Marked drops the cells of a row that has more than the header, and cuts inline code at its pipes.
import type { Lexer, Tokens } from 'marked';

const CELL = /(?:\\.?|`[^`]*`|[^|\\])*/y;

function splitRow(line: string): string[] {
  const row = line.trim().replace(/^\|/, '');
  const cells: string[] = [];
  for (CELL.lastIndex = 0; CELL.lastIndex < row.length; CELL.lastIndex++) cells.push(CELL.exec(row)?.[0].trim() ?? '');
  return cells;
}

/** Reads a table's cells again from its source. The table becomes as wide as its longest row. */
export function withAllCells(table: Tokens.Table, lexer: Pick<Lexer, 'inline'>): Tokens.Table {
  const [header = [], , ...rows] = table.raw.trim().split('\n').map(splitRow);
  const length = Math.max(header.length, ...rows.map((row) => row.length));
  const toCells = (texts: string[], isHeader: boolean): Tokens.TableCell[] =>
    Array.from({ length }, (_, at) => {
      const text = texts[at] ?? '';
      return { text, tokens: lexer.inline(text), header: isHeader, align: table.align[at] ?? null };
    });
  return { ...table, header: toCells(header, true), rows: rows.map((row) => toCells(row, false)) };
}
