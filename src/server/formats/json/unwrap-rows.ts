// A file with a single JSON object may be one call, or a wrapper around many.
import { classifyWord, splitColumnName } from '../../../domain/imports/column-words.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { type BrokenRow, EndOfPartialFile, type Row, type Rows } from '../rows.ts';

const LIST_KEY = /^(data|rows|records|items|examples|instances|samples|results|runs|traces|calls|tasks)$/i;
const MAX_SHARED_LENGTH = 16 * 1024;

export async function* unwrapRows(rows: Rows): AsyncGenerator<Row | BrokenRow> {
  let only: Row | BrokenRow | undefined;
  let count = 0;
  try {
    for await (const row of rows) {
      if (++count === 1) only = row;
      else yield* only ? [only, row] : [row];
      if (count === 2) only = undefined;
    }
  } catch (error) {
    if (only && error instanceof EndOfPartialFile) yield only;
    throw error;
  }
  if (!only) return;
  const { line } = only;
  const inner = only.fault === undefined ? (listedRows(only.fields) ?? transposedRows(only.fields)) : undefined;
  yield* inner?.map((fields) => ({ line, fields })) ?? [only];
}

/**
 * Unwraps `{"data": [...], "meta": ...}`. The keys beside the list are copied to each row. If they look like a call's,
 * nothing is unwrapped.
 */
function listedRows(object: JsonObject): JsonObject[] | undefined {
  const found = Object.entries(object).find(([key, value]) => LIST_KEY.test(key) && isListOfObjects(value));
  if (!found || !isListOfObjects(found[1])) return undefined;
  const beside = Object.entries(object).filter(([key]) => key !== found[0]);
  const isCall = beside.some(([key]) =>
    splitColumnName(key).every((word) => (classifyWord(word) ?? 'about') !== 'about'),
  );
  if (isCall || stringifyJson(beside).length > MAX_SHARED_LENGTH) return undefined;
  return found[1].map((row) => {
    const shared = beside.map(([key, value]): [string, Json] => [Object.hasOwn(row, key) ? `file.${key}` : key, value]);
    return { ...row, ...Object.fromEntries(shared) };
  });
}

function isListOfObjects(value: Json): value is JsonObject[] {
  return Array.isArray(value) && value.length > 0 && value.every(isJsonObject);
}

/** Unwraps `{"prompt": {"0": ..., "1": ...}, ...}`, which is how pandas saves a table by default. */
function transposedRows(object: JsonObject): JsonObject[] | undefined {
  const columns = Object.entries(object);
  const rowKeys = (column: Json | undefined): string[] => (isJsonObject(column) ? Object.keys(column) : []);
  const index = rowKeys(columns[0]?.[1]);
  if (index.length === 0 || !index.every((key) => /^\d+$/.test(key))) return undefined;
  if (!columns.every(([, column]) => rowKeys(column).join() === index.join())) return undefined;
  const getCell = (column: Json, key: string): Json => (isJsonObject(column) ? (column[key] ?? null) : null);
  return index.map((key) => Object.fromEntries(columns.map(([name, column]) => [name, getCell(column, key)])));
}
