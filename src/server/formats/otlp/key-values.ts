// This file converts OTLP's typed attribute lists to plain JSON.
import { isJsonObject, type Json, toNumber } from '../../../domain/json/json.ts';
import { objectInOrder } from '../../../domain/json/key-order.ts';
import { tryParseJson } from '../../../domain/json/json-text.ts';

export type Entry = [key: string, value: Json];

/** An entry without a key is left out. A value of no known type is kept as it was sent. */
export function parseKeyValues(keyValues: Json | undefined): Entry[] {
  return (Array.isArray(keyValues) ? keyValues : []).flatMap((pair): Entry[] =>
    isJsonObject(pair) && typeof pair.key === 'string' ? [[pair.key, plainValue(pair.value ?? null)]] : [],
  );
}

export function plainValue(typed: Json): Json {
  if (!isJsonObject(typed)) return typed;
  const { stringValue, boolValue, bytesValue, intValue, doubleValue, arrayValue, kvlistValue } = typed;
  if (isJsonObject(kvlistValue)) return objectInOrder(parseKeyValues(kvlistValue.values));
  if (isJsonObject(arrayValue)) return Array.isArray(arrayValue.values) ? arrayValue.values.map(plainValue) : [];
  const unknown = Object.keys(typed).length > 0 ? typed : null;
  return stringValue ?? boolValue ?? bytesValue ?? asNumber(intValue ?? doubleValue) ?? unknown;
}

/** OTLP's JSON writes 64-bit integers as strings. `NaN` and the infinities stay strings, as elsewhere in Heddle. */
export function asNumber(value: Json | undefined): Json | undefined {
  const parsed = typeof value === 'string' ? tryParseJson(value) : undefined;
  return toNumber(parsed) === undefined ? value : parsed;
}
