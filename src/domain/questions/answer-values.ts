import { canonicalJson } from '../json/canonical-json.ts';
import { type Json, toNumber, sameJson, withPlainNumbers } from '../json/json.ts';

export type AnswerKey = string | number | boolean | null;

/** Returns a key for a `Map`, which is the same for values that `sameJson` finds equal. */
export function valueKey(value: Json): AnswerKey {
  if (typeof value === 'string') return `"${value}`;
  if (typeof value !== 'object' || value === null) return value;
  return toNumber(value) ?? canonicalJson(withPlainNumbers(value));
}

export function listPicks(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : [];
}

export function hasPick(value: Json | undefined, option: Json): boolean {
  return listPicks(value).some((pick) => sameJson(pick, option));
}

/** Returns undefined for a value that is not a number, or is too large for one. */
export function finiteNumber(value: Json | undefined): number | undefined {
  const number = toNumber(value);
  return Number.isFinite(number) ? number : undefined;
}
