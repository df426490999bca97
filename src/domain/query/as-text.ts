// A query reads every JSON value as text, and casts that text when it is compared with a number or a boolean.
import { ExactNumber, type Json } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';

/**
 * A missing value, null and "null" all become empty text. `5.0` becomes `5`, and a list or an object its compact JSON.
 */
export function asText(value: Json | undefined): string {
  if (value === undefined || value === null || value === 'null') return '';
  if (typeof value === 'string') return value;
  if (value instanceof ExactNumber && !/^-?[1-9]\d*$/.test(value.digits)) return String(Number(value.digits));
  return stringifyJson(value);
}

const DOUBLE_TEXT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** This cast and the two below return null if the text cannot be converted. */
export function textToDouble(text: string): number | null {
  return DOUBLE_TEXT.test(text) ? Number(text) : null;
}

export function textToInt(text: string): bigint | null {
  if (!/^[+-]?\d{1,19}$/.test(text)) return null;
  const int = BigInt(text);
  return BigInt.asIntN(64, int) === int ? int : null;
}

export function textToBool(text: string): boolean | null {
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : null;
}

/**
 * Orders values for a sort on a JSON path. In both directions, numbers come first, then other text, then missing
 * values.
 */
export function compareTexts(a: string, b: string, direction: 'asc' | 'desc'): number {
  const rank = (text: string): number => (text === '' ? 2 : Number(textToDouble(text) === null));
  const order = (textToDouble(a) ?? 0) - (textToDouble(b) ?? 0) || Number(a > b) - Number(a < b);
  return rank(a) - rank(b) || (direction === 'asc' ? order : -order);
}
