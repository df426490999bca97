// This file streams the records of a JSON object, once it is known where they lie.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { parseIncomingJson, plainText } from '../../../domain/json/json-text.ts';
import {
  type BrokenRow,
  type OnRead,
  type OnTooLarge,
  refusalAtLine,
  type Row,
  ROW_TOO_LARGE,
  untilEndOfPartialFile,
} from '../rows.ts';
import { withLineFeeds } from '../text/decode-text.ts';
import type { RecordSet } from './find-records.ts';
import { describeJsonFault, toRow } from './json-row.ts';
import { type JsonPath, JsonWalker } from './json-walker.ts';

/** Columns are held in memory up to this many characters in all. Each further column is read by a pass of its own. */
const HELD_LENGTH = 8 * 1024 * 1024;

export interface JsonSource {
  text(onRead?: OnRead): AsyncIterable<string>;
  onTooLarge: OnTooLarge;
}

interface Entry {
  path: JsonPath;
  line: number;
  value: Json;
  fault?: undefined;
}

type Found = Entry | (BrokenRow & { path: JsonPath });

export function startsWith(path: JsonPath, start: JsonPath): boolean {
  return start.every((key, at) => key === path[at]);
}

/** Yields the values at `paths`, or with `inside` their entries. It stops reading after the last of them. */
export async function* readValues(
  source: JsonSource,
  paths: string[][],
  inside: boolean,
  onRead?: OnRead,
): AsyncGenerator<Found> {
  if (paths.length === 0) return;
  const found: Found[] = [];
  let left = paths.length;
  const isAt = (path: JsonPath, extra: number): boolean =>
    paths.some((wanted) => path.length === wanted.length + extra && startsWith(path, wanted));
  const walker = new JsonWalker({
    start: (path) =>
      isAt(path, Number(inside)) ? 'take' : paths.some((wanted) => startsWith(wanted, path)) ? 'enter' : 'skip',
    end: (path, { text, line }) => {
      if (isAt(path, 0)) left--;
      if (isAt(path, Number(inside))) found.push({ path: [...path], ...parseEntry(source, text, line) });
    },
  });
  for await (const chunk of withLineFeeds(source.text(onRead))) {
    walker.read(chunk);
    yield* found.splice(0);
    if (left === 0) return;
  }
}

function parseEntry(source: JsonSource, text: string | undefined, line: number): Omit<Entry, 'path'> | BrokenRow {
  if (text === undefined) return source.onTooLarge({ line, fault: ROW_TOO_LARGE });
  try {
    return { line, value: parseIncomingJson(text) };
  } catch (error) {
    return describeJsonFault(error, text, line);
  }
}

export function readRecords(source: JsonSource, set: RecordSet, onRead?: OnRead): AsyncGenerator<Row | BrokenRow> {
  return { entries: readEntries, columns: readColumns, grid: readGrid }[set.layout](source, set, onRead);
}

async function* readEntries(source: JsonSource, { path }: RecordSet, onRead?: OnRead): AsyncGenerator<Row | BrokenRow> {
  for await (const entry of readValues(source, [path], true, onRead)) {
    yield entry.fault === undefined
      ? toKeyedRow(entry.value, entry.line, entry.path.at(-1))
      : { line: entry.line, fault: entry.fault };
  }
}

/** The key of a map's entry is kept in a column. */
export function toKeyedRow(value: Json, line: number, key: string | number | undefined): Row | BrokenRow {
  const row = toRow(value, line);
  if (row.fault !== undefined || typeof key !== 'string') return row;
  const column = ['id', 'record_id'].find((name) => !Object.hasOwn(row.fields, name)) ?? 'file.id';
  return { line, fields: { [column]: key, ...row.fields } };
}

async function* readGrid(source: JsonSource, { path }: RecordSet, onRead?: OnRead): AsyncGenerator<Row | BrokenRow> {
  const names: string[] = [];
  for await (const entry of readValues(source, [[...path, 'columns']], true)) {
    if (entry.fault !== undefined) throw refusalAtLine(entry.line, entry.fault);
    const name = plainText(isJsonObject(entry.value) ? (entry.value.name ?? entry.value) : entry.value);
    names.push(names.includes(name) ? `${name}_${names.length + 1}` : name);
  }
  for await (const entry of readValues(source, [[...path, 'data']], true, onRead)) {
    const { line } = entry;
    const cells = entry.fault === undefined ? entry.value : null;
    yield Array.isArray(cells) && cells.length === names.length
      ? { line, fields: Object.fromEntries(names.map((name, at) => [name, cells[at] ?? null])) }
      : { line, fault: entry.fault ?? `Expected a list of ${names.length} cells, one for each column.` };
  }
}

async function* readColumns(source: JsonSource, set: RecordSet, onRead?: OnRead): AsyncGenerator<Row | BrokenRow> {
  const { path, keys, outline } = set;
  const getLength = (key: string): number => outline.members.get(key)?.length ?? 0;
  const held = new Map<string, Map<unknown, Found>>();
  let room = HELD_LENGTH;
  // A held cell costs more than its text.
  for (const key of keys.toSorted((a, b) => getLength(a) - getLength(b))) {
    if ((room -= getLength(key) + set.count * 50) >= 0) held.set(key, new Map());
  }
  const heldPaths = [...held.keys()].map((key) => [...path, key]);
  for await (const cell of untilEndOfPartialFile(readValues(source, heldPaths, true))) {
    held.get(String(cell.path.at(-2)))?.set(cell.path.at(-1), cell);
  }
  const [leading = '', ...others] = [...keys.filter((key) => !held.has(key)), ...held.keys()];
  const streams = new Map(
    others.filter((key) => !held.has(key)).map((key) => [key, readValues(source, [[...path, key]], true)]),
  );
  try {
    for await (const first of readValues(source, [[...path, leading]], true, onRead)) {
      const index = first.path.at(-1);
      const cells = new Map<string, Found | undefined>([[leading, first]]);
      for (const key of others) {
        const next = await streams.get(key)?.next();
        cells.set(key, next?.done === false ? next.value : held.get(key)?.get(index));
      }
      yield joinCells(keys, cells, first);
    }
  } finally {
    for (const stream of streams.values()) await stream.return(undefined);
  }
}

function joinCells(keys: string[], cells: Map<string, Found | undefined>, { line, path }: Found): Row | BrokenRow {
  const index = path.at(-1);
  const fields: [string, Json][] = [];
  for (const key of keys) {
    const cell = cells.get(key);
    if (!cell || cell.path.at(-1) !== index)
      return { line, fault: `The column "${key}" has no row ${index} in its place.` };
    if (cell.fault !== undefined) return { line: cell.line, fault: cell.fault };
    fields.push([key, cell.value]);
  }
  const named: JsonObject = /^\d+$/.test(String(index))
    ? {}
    : { [keys.includes('id') ? 'record_id' : 'id']: String(index) };
  return { line, fields: { ...named, ...Object.fromEntries(fields) } };
}
