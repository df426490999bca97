import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { hasProse, looksLikeCall } from './cell-values.ts';
import { isOneConversation } from './message-rows.ts';
import { formatPath, parsePath } from './nested-columns.ts';

/** As the path of the records, this makes one call of the whole file. */
export const WHOLE_FILE = '.';
/** As the path of the records, this names the entries of the file's own object. */
export const TOP_ENTRIES = '*';

export function formatRecordsPath(path: string[]): string {
  return path.length === 0 ? TOP_ENTRIES : formatPath(path);
}

/** Also takes the spellings of jq and JSONPath, such as `.data[].rows[]` and `$.data[*].rows`. */
export function parseRecordsPath(text: string): string[] {
  return parsePath(text.replace(/^\$?\./, '').replace(/\[\*?\]/g, '')).filter(
    (key) => key !== '' && key !== TOP_ENTRIES,
  );
}

/** Whether a list is one that a single call has, such as its messages or its tools. */
export function isPartOfCall(key: string, entries: Json[]): boolean {
  return (
    isOneConversation(entries) || /^(tools|functions|tool_calls|choices|candidates|content|parts|trajectory)$/.test(key)
  );
}

/** Finds the longest list of records within a row. With `onlyCalls`, each must have an input and an output. */
export function findInnerList(row: JsonObject, onlyCalls: boolean): { path: string[]; count: number } | undefined {
  const search = (value: Json, path: string[]): { path: string[]; count: number }[] => {
    if (isJsonObject(value)) return Object.entries(value).flatMap(([key, entry]) => search(entry, [...path, key]));
    if (!Array.isArray(value) || isPartOfCall(path.at(-1) ?? '', value)) return [];
    const isRecord = (entry: Json): boolean =>
      isJsonObject(entry) && (onlyCalls ? looksLikeCall(entry, 2) : hasProse(entry) || looksLikeCall(entry, 1));
    return value.length > 1 && value.slice(0, 3).some(isRecord)
      ? [{ path, count: value.length }]
      : search(value[0] ?? null, path);
  };
  return search(row, []).sort((a, b) => b.count - a.count)[0];
}
