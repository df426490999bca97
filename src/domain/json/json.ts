import { objectInOrder } from './key-order.ts';

/** A number that a JavaScript `number` would write back differently, such as `1.0` or `203948571029384757`. */
export class ExactNumber {
  constructor(readonly digits: string) {}

  toString(): string {
    return this.digits;
  }

  /** Only `stringifyJson` turns the marked string back into a bare number. */
  toJSON(): string {
    return EXACT_MARK + this.digits;
  }
}

/** The mark is random, so that no user's text can be mistaken for a marked number. */
export const EXACT_MARK = `exact-${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`;

export type Json = null | boolean | number | ExactNumber | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber);
}

/** Returns the nearest `number`, or undefined for a value that is not numeric. */
export function toNumber(value: unknown): number | undefined {
  if (value instanceof ExactNumber) return Number(value.digits);
  return typeof value === 'number' ? value : undefined;
}

/** Returns a copy in which `change` has replaced every value that is neither an array nor an object. */
export function mapLeaves(value: Json, change: (leaf: Json) => Json): Json {
  if (Array.isArray(value)) return value.map((entry) => mapLeaves(entry, change));
  if (!isJsonObject(value)) return change(value);
  return objectInOrder(Object.entries(value).map(([key, entry]) => [key, mapLeaves(entry, change)]));
}

/** Returns a copy whose keys are in JavaScript's own order, in which whole numbers come first and ascend. */
export function withoutKeyOrder(value: Json): Json {
  if (Array.isArray(value)) return value.map(withoutKeyOrder);
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, withoutKeyOrder(entry)]));
}

/** Returns a copy with ordinary numbers, for libraries that do not know `ExactNumber`. */
export function withPlainNumbers(value: Json): Json {
  return mapLeaves(value, (leaf) => toNumber(leaf) ?? leaf);
}

/** Compares values as JSON Schema does: key order does not matter, and `1` equals `1.0`. */
export function sameJson(a: Json | undefined, b: Json | undefined): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, i) => sameJson(x, b[i]));
  if (isJsonObject(a) && isJsonObject(b)) {
    const keys = Object.keys(a);
    return keys.length === Object.keys(b).length && keys.every((key) => sameJson(a[key], b[key]));
  }
  return (toNumber(a) ?? a) === (toNumber(b) ?? b);
}
