import { MESSAGE_COLUMNS } from '../../../domain/imports/message-rows.ts';
import { findTreeColumn, splitBranches } from '../../../domain/imports/reply-trees.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import type { BrokenRow, OnRead, Row, RowFile } from '../rows.ts';

/** Returns a file with a row for each branch, or undefined if its rows are not trees of replies. */
export function splitTrees(file: RowFile, firstRows: JsonObject[], chosenColumns: string[]): RowFile | undefined {
  if (!chosenColumns.every((name) => MESSAGE_COLUMNS.includes(name.toLowerCase()))) return undefined;
  const column = firstRows.map(findTreeColumn).find((found) => found !== undefined);
  if (column === undefined) return undefined;
  const rows = async function* (onRead?: OnRead): AsyncGenerator<Row | BrokenRow> {
    for await (const row of file.rows(onRead)) {
      if (row.fault !== undefined) yield row;
      else for (const fields of splitBranches(row.fields, column)) yield { line: row.line, fields };
    }
  };
  return { ...file, reading: { ...file.reading, conversations: { column, branches: true } }, rows };
}
