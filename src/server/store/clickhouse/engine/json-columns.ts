// ClickHouse's JSON functions cannot read a text that holds an integer beyond 64 bits, a number beyond a double or half
// a surrogate pair. Such a text is stored in a form that gives the same query results, and the original is stored
// beside it.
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

/** Returns the texts to store, and a `verbatim` column with the originals of those that had to be changed. */
export function toJsonColumns(texts: Record<string, string>): { columns: Record<string, string>; verbatim: string } {
  const columns = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, toQueryableJson(text)]));
  const changed = Object.entries(texts).filter(([name, text]) => columns[name] !== text);
  return { columns, verbatim: changed.length > 0 ? JSON.stringify(Object.fromEntries(changed)) : '' };
}

/** Returns the original texts in a `verbatim` column, by column name. */
export function parseVerbatimColumn(verbatim: string): object {
  // The cast is safe, because `toJsonColumns` wrote the text.
  return verbatim ? (JSON.parse(verbatim) as object) : {};
}
