import { ExactNumber, isJsonObject, type Json } from './json.ts';

/**
 * Returns the text from which a digest is computed. It equals what Python's `json.dumps(value, sort_keys=True)` writes.
 */
export function canonicalJson(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(', ')}]`;
  if (isJsonObject(value)) {
    const entries = Object.entries(value).sort(([a], [b]) => byCodePoint(a, b));
    return `{${entries.map(([key, entry]) => `${asciiString(key)}: ${canonicalJson(entry)}`).join(', ')}}`;
  }
  if (typeof value === 'string') return asciiString(value);
  if (typeof value === 'number' || value instanceof ExactNumber) return pythonNumber(String(value));
  return String(value);
}

function byCodePoint(a: string, b: string): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const difference = (a.codePointAt(at) ?? 0) - (b.codePointAt(at) ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

function asciiString(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function pythonNumber(token: string): string {
  if (!/[.eE]/.test(token)) return token === '-0' ? '0' : token;
  const float = Number(token);
  if (float === 0) return Object.is(float, -0) ? '-0.0' : '0.0';
  if (!Number.isFinite(float)) return String(float);
  const size = Math.abs(float);
  if (size < 1e-4 || size >= 1e16) return float.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  return Number.isInteger(float) ? `${float}.0` : String(float);
}
