// ClickHouse's JSON functions read nothing of a text that holds an integer beyond 64 bits, a number beyond a double or
// half a surrogate pair. Such a text is stored in a form that queries read alike, with the original beside it.
import { ExactNumber, mapLeaves } from '../../../../domain/json/json.ts';
import { parseJson, stringifyJson } from '../../../../domain/json/json-text.ts';
import { asText } from '../../../../domain/query/as-text.ts';
import { toWellFormed } from './parameters.ts';

const MAY_BE_UNREADABLE = /\d{19}|\d[eE]\+?\d{3}|\\ud[89a-f]/;

function toQueryableJson(text: string): string {
  if (!MAY_BE_UNREADABLE.test(text)) return text;
  const value = mapLeaves(parseJson(text), (leaf) => {
    if (typeof leaf === 'string') return toWellFormed(leaf);
    const digits = leaf instanceof ExactNumber || typeof leaf === 'number' ? String(leaf) : '0';
    return /^-?\d{19,}$/.test(digits) || !Number.isFinite(Number(digits)) ? asText(leaf) : leaf;
  });
  return stringifyJson(value);
}

/** The texts to store, and a `verbatim` column that is empty unless one of them was changed. */
export function toJsonColumns(texts: Record<string, string>): { columns: Record<string, string>; verbatim: string } {
  const columns = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, toQueryableJson(text)]));
  const changed = Object.entries(texts).filter(([name, text]) => columns[name] !== text);
  return { columns, verbatim: changed.length > 0 ? JSON.stringify(Object.fromEntries(changed)) : '' };
}

/** The original texts in a `verbatim` column, by the names of their columns. */
export function parseVerbatimColumn(verbatim: string): object {
  // `toColumns` wrote it.
  return verbatim ? (JSON.parse(verbatim) as object) : {};
}
