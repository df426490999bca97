// Values that outlive a reload, with their numbers' digits.
import type { z } from 'zod';
import { parseJson, stringifyJson } from '../../domain/json/json-text.ts';
import { ifPossible } from './if-possible.ts';

/** Undefined if there is none, or it does not fit the schema. */
export function readKept<T>(key: string, schema: z.ZodType<T>): T | undefined {
  return ifPossible(() => schema.parse(parseJson(localStorage.getItem(key) ?? '')));
}

/** Undefined removes it. */
export function keep(key: string, value: object | undefined): void {
  ifPossible(() => (value ? localStorage.setItem(key, stringifyJson(value)) : localStorage.removeItem(key)));
}
