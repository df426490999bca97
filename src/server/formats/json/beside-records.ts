// The fields that stand beside a file's records describe them all.
import { isContentName } from '../../../domain/imports/column-words.ts';
import { formatPath } from '../../../domain/imports/nested-columns.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { refusalAtLine, untilEndOfPartialFile } from '../rows.ts';
import type { Outline } from './json-outline.ts';
import type { JsonPath } from './json-walker.ts';
import { type JsonSource, readValues, startsWith } from './read-records.ts';

const MAX_FIELD_LENGTH = 1024 * 1024;
const MAX_READ_LENGTH = 4 * MAX_FIELD_LENGTH;
/** No more than this is copied into every row. */
const MAX_SHARED_LENGTH = 16 * 1024;
const FILE_COLUMN = 'file_info';

export interface Beside {
  fields: { path: JsonPath; value: Json }[];
  /** These are the paths of the fields that were too large to read. */
  unread: string[];
}

export async function readBeside(source: JsonSource, root: Outline, recordPaths: string[][]): Promise<Beside> {
  const wanted: string[][] = [];
  const beside: Beside = { fields: [], unread: [] };
  let room = MAX_READ_LENGTH;
  const visit = ({ members, length }: Outline, path: string[]): void => {
    if (recordPaths.some((records) => startsWith(path, records))) return;
    if (recordPaths.some((records) => startsWith(records, path))) {
      for (const [key, member] of members) visit(member, [...path, key]);
    } else if (length > Math.min(MAX_FIELD_LENGTH, room)) {
      // The size of a field that a partial file cuts off is unknown.
      if (length < Infinity) beside.unread.push(formatPath(path));
    } else {
      room -= length;
      wanted.push(path);
    }
  };
  visit(root, []);
  for await (const field of untilEndOfPartialFile(readValues(source, wanted, false))) {
    if (field.fault !== undefined) throw refusalAtLine(field.line, field.fault);
    beside.fields.push(field);
  }
  return beside;
}

/** Puts the fields back in their places. */
export function nestFields(fields: Beside['fields']): JsonObject {
  const put = (object: Json | undefined, [key, ...rest]: JsonPath, value: Json): Json => {
    const parent = isJsonObject(object) ? object : {};
    return key === undefined ? value : { ...parent, [key]: put(parent[key], rest, value) };
  };
  const nested = fields.reduce<Json>((object, { path, value }) => put(object, path, value), {});
  return isJsonObject(nested) ? nested : {};
}

/**
 * Returns the columns that every row gains, and the paths of the fields that are too large for that. With `asColumns`,
 * each field is a column if they all fit. Calls get their ids from their columns, so this rule must not change.
 */
export function shareFields({ fields, unread }: Beside, asColumns: boolean): { shared: JsonObject; leftOut: string[] } {
  const entries = fields.map(({ path, value }) => [path[0], value]);
  if (asColumns && unread.length === 0 && stringifyJson(entries).length <= MAX_SHARED_LENGTH) {
    return { shared: nestFields(fields), leftOut: [] };
  }
  let room = MAX_SHARED_LENGTH;
  const measured = fields.map((field) => ({ field, length: stringifyJson(field.value).length }));
  const small = new Set(
    measured
      .sort((a, b) => a.length - b.length)
      .filter(({ length }) => (room -= length) >= 0)
      .map(({ field }) => field),
  );
  const kept = fields.filter((field) => small.has(field));
  // A system prompt that all the records share is content. The rest must not be mistaken for it.
  const content = kept.filter(
    ({ path, value }) => path.length === 1 && typeof value === 'string' && isContentName(path.join()),
  );
  const rest = kept.filter((field) => !content.includes(field));
  return {
    shared: { ...nestFields(content), ...(rest.length > 0 && { [FILE_COLUMN]: nestFields(rest) }) },
    leftOut: [
      ...fields.filter((field) => !small.has(field)).map(({ path }) => formatPath(path.map(String))),
      ...unread,
    ],
  };
}

export function addSharedFields(row: JsonObject, shared: JsonObject): JsonObject {
  const added = Object.entries(shared).map(([key, value]): [string, Json] => [
    Object.hasOwn(row, key) ? `file.${key}` : key,
    value,
  ]);
  return added.length === 0 ? row : { ...row, ...Object.fromEntries(added) };
}
