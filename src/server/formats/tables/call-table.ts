// This file writes whole calls as the rows of a CSV file, and reads them back.
import { type Call, call } from '../../../domain/calls/call.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import { unguardFormula } from '../csv/formula-guard.ts';
import { writeCsv } from '../csv/write-csv.ts';

const FIELDS = call.keyof().options;
const JSON_COLUMNS = ['attributes', 'inputs', 'output', 'summary', 'wb_run_step', 'wb_run_step_end'];

export function writeCallTable(chunks: AsyncIterable<Call[]>): AsyncIterable<string> {
  return writeCsv(
    chunks,
    FIELDS.map((name) => [name, (row) => encodeCell(name, row[name])]),
  );
}

/**
 * Text is written as it is, unless it would be read back as another value, or holds half a surrogate pair, which UTF-8
 * cannot encode.
 */
function encodeCell(name: string, value: Json): Json {
  if (typeof value !== 'string') return value;
  return value === '' || encodedIn(name, value) !== undefined || /\p{Cs}/u.test(value) ? stringifyJson(value) : value;
}

/** Returns the value that a cell holds as JSON. In a text column, only a JSON string counts. */
function encodedIn(name: string, cell: string): Json | undefined {
  return JSON_COLUMNS.includes(name) || cell.startsWith('"') ? tryParseJson(cell) : undefined;
}

export function decodeCallCells(cells: JsonObject): JsonObject {
  const decodeCell = (name: string, cell: Json): Json => {
    if (typeof cell !== 'string' || cell === '') return null;
    const value = encodedIn(name, cell);
    return value === undefined ? unguardFormula(cell) : value;
  };
  return Object.fromEntries(Object.entries(cells).map(([name, cell]) => [name, decodeCell(name, cell)]));
}
