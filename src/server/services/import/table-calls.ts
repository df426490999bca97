import type { ColumnMapping, ImportOptions } from '../../../domain/contract/imports.ts';
import { toImportedOpName, splitRow } from '../../../domain/imports/split-row.ts';
import { findThreadId } from '../../../domain/imports/thread-column.ts';
import { isJsonObject, type Json, type JsonObject, withoutKeyOrder } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { deriveCallId } from '../../formats/derive-call-id.ts';
import type { DiskMap } from '../../formats/disk-map.ts';
import { createClock } from '../../formats/parse-time.ts';
import type { FileCall } from '../../formats/traces/trace-format.ts';

/**
 * Returns a function that turns each row of a table into a call. The calls start a microsecond apart, so that they sort
 * in the file's order.
 */
export function createRowConverter(
  options: ImportOptions,
  mapping: ColumnMapping,
  now: string,
  copies: DiskMap,
): (row: JsonObject) => FileCall {
  const { project_id } = options;
  const op_name = toImportedOpName(options);
  const nextTime = createClock(now);
  return (row) => {
    const { inputs, output, attributes } = splitRow(row, mapping);
    const id = deriveCallId(stringifyJson([op_name, ...[inputs, output, attributes].map(normaliseColumns)]), copies);
    const time = nextTime();
    return {
      start: {
        project_id,
        id,
        trace_id: id,
        op_name,
        thread_id: findThreadId(row),
        started_at: time,
        inputs,
        attributes,
      },
      end: { project_id, id, ended_at: time, output, summary: {} },
    };
  };
}

/**
 * Sorts the columns and lowers their case, so that a file gives the same calls after its columns were moved or their
 * names changed case. The order of numeric keys within a value does not count either.
 */
export function normaliseColumns(columns: Json): Json {
  if (!isJsonObject(columns)) return [withoutKeyOrder(columns)];
  const entries = Object.entries(columns).map(([name, value]): [string, Json] => [
    name.trim().toLowerCase(),
    withoutKeyOrder(value),
  ]);
  return { entries: entries.sort(([a], [b]) => Number(a > b) - Number(a < b)) };
}
