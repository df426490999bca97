import { formatPath } from '../../../domain/imports/nested-columns.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { BrokenRow, Row, Rows } from '../rows.ts';
import { addSharedFields } from './beside-records.ts';
import { toKeyedRow } from './read-records.ts';

/** Replaces each row with the records at `path` within it, which gain the fields that stood around them. */
export async function* readInnerRecords(rows: Rows, path: string[]): AsyncGenerator<Row | BrokenRow> {
  let hasFound = false;
  let firstMiss: BrokenRow | undefined;
  for await (const row of rows) {
    if (row.fault !== undefined || path.length === 0) yield row;
    else {
      for (const record of descend(row.fields, path, {}, row.line)) {
        if (record === 'missing') {
          const miss = { line: row.line, fault: `This row has no records at "${formatPath(path)}".` };
          firstMiss ??= miss;
          yield miss;
        } else {
          hasFound = true;
          yield record;
        }
      }
    }
  }
  if (firstMiss && !hasFound) throw new Refusal(400, `There are no records at "${formatPath(path)}".`);
}

function* descend(
  value: Json | undefined,
  path: string[],
  around: JsonObject,
  line: number,
): Generator<Row | BrokenRow | 'missing'> {
  const [key, ...rest] = path;
  if (!Array.isArray(value) && !isJsonObject(value)) yield 'missing';
  else if (key === undefined) {
    const isOneRecord = !Array.isArray(value) && !Object.values(value).every(isJsonObject);
    const records = isOneRecord ? [value] : value;
    const entries: [number | string, Json][] = Array.isArray(records)
      ? [...records.entries()]
      : Object.entries(records);
    for (const [name, entry] of entries) {
      const row = toKeyedRow(entry, line, name);
      yield row.fault === undefined ? { line, fields: addSharedFields(row.fields, around) } : row;
    }
  } else if (Array.isArray(value)) for (const entry of value) yield* descend(entry, path, around, line);
  else {
    const others = Object.fromEntries(Object.entries(value).filter(([name]) => name !== key));
    yield* descend(Object.hasOwn(value, key) ? value[key] : undefined, rest, addSharedFields(others, around), line);
  }
}
