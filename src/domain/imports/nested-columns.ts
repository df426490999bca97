// A field within a column can be a column of its own, named by its path, as in `doc.question`.
import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';

export function formatPath(path: string[]): string {
  return path.map((key) => key.replace(/[\\.]/g, '\\$&')).join('.');
}

export function parsePath(text: string): string[] {
  return (text.match(/(?:\\.|[^.])+/gs) ?? []).map((key) => key.replace(/\\(.)/gs, '$1'));
}

export function readNestedColumn(row: JsonObject, name: string): Json | undefined {
  if (Object.hasOwn(row, name)) return row[name];
  return parsePath(name).reduce<Json | undefined>(
    (value, key) => (isJsonObject(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    row,
  );
}

/** Moves the fields at the paths in `names` out of their columns. A name that is a column already is left alone. */
export function liftColumns(row: JsonObject, names: string[]): JsonObject {
  return names.reduce((lifted, name) => {
    const value = Object.hasOwn(lifted, name) ? undefined : readNestedColumn(lifted, name);
    return value === undefined ? lifted : { ...omitPath(lifted, parsePath(name)), [name]: value };
  }, row);
}

/** An object that this empties is left out too. */
function omitPath(object: JsonObject, [first, ...rest]: string[]): JsonObject {
  const entries = Object.entries(object).flatMap(([key, value]): [string, Json][] => {
    if (key !== first) return [[key, value]];
    const left = rest.length > 0 && isJsonObject(value) ? omitPath(value, rest) : {};
    return Object.keys(left).length > 0 ? [[key, left]] : [];
  });
  return Object.fromEntries(entries);
}
