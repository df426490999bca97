// These SQL functions let queries read JSON exactly as the rest of Heddle does, including exact numbers.
import type Database from 'better-sqlite3';
import { valueAt } from '../../../../domain/calls/paths.ts';
import { isJsonObject, type Json } from '../../../../domain/json/json.ts';
import { parseJson } from '../../../../domain/json/json-text.ts';
import { asText, textToBool, textToDouble, textToInt } from '../../../../domain/query/as-text.ts';
import { nameInRef, findRefs } from '../../../../domain/refs.ts';

/** `segments` is a JSON list, or null for none. */
function readJsonAtPath(json: string | null, segments: string | null): Json | undefined {
  // The cast is safe, because the dialect writes the list.
  return json === null
    ? undefined
    : valueAt(parseJson(json), segments === null ? [] : (JSON.parse(segments) as string[]));
}

function measureJson(value: Json | undefined): number | null {
  if (typeof value === 'string' || Array.isArray(value)) return Array.from<unknown>(value).length;
  return isJsonObject(value) ? Object.keys(value).length : null;
}

export function defineFunctions(database: Database.Database): void {
  const options = { deterministic: true, safeIntegers: true };
  const ofText = (name: string, compute: (text: string) => unknown): void => {
    database.function(name, options, (text: string | null) => (text === null ? null : compute(text)));
  };
  database.function('text_at', options, (json: string | null, segments: string | null) =>
    asText(readJsonAtPath(json, segments)),
  );
  database.function('size_at', options, (json: string | null, segments: string | null) =>
    measureJson(readJsonAtPath(json, segments)),
  );
  database.function('number_text', options, (number: number | bigint | null) => number?.toString() ?? null);
  ofText('to_double', textToDouble);
  ofText('to_int', textToInt);
  ofText('to_bool', (text) => {
    const bool = textToBool(text);
    return bool === null ? null : BigInt(bool);
  });
  ofText('lower_case', (text) => text.toLowerCase());
  ofText('name_in_ref', nameInRef);
  ofText('refs_in', (json) => JSON.stringify(findRefs(parseJson(json))));
}
