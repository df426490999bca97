// This file turns a `Sql` into ClickHouse's typed placeholders. By default a server accepts 1,000 parameters of 128 KiB
// each, so long values are split into pieces, and many short values are packed into lists.
import type { Sql } from 'sql-template-tag';

/** The length is in UTF-16 units, each of which takes at most three bytes once escaped. */
const PIECE_LENGTH = 40_000;
const MAX_SINGLE_STRINGS = 500;
const STRINGS_PER_LIST = 32;

/** ClickHouse reads UTF-8, which cannot encode half a surrogate pair. */
export function toWellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\uFFFD');
}

function splitIntoPieces(texts: string[]): string[][] {
  const pieces: string[][] = [[]];
  let length = 0;
  for (const text of texts) {
    length += text.length + 3;
    if (length > PIECE_LENGTH) {
      pieces.push([]);
      length = text.length;
    }
    pieces.at(-1)?.push(text);
  }
  return pieces;
}

export function bindParameters({ strings, values }: Sql): { query: string; query_params: Record<string, unknown> } {
  const parameters: (string | string[])[] = [];
  const add = (value: string | string[]): string =>
    `{p${parameters.push(value) - 1}:${Array.isArray(value) ? 'Array(String)' : 'String'}}`;
  const known = new Map<string, string>();
  let list: { texts: string[]; name: string } | undefined;

  const ofText = (text: string): string => {
    if (text.length > PIECE_LENGTH) return `concat(${(text.match(/.{1,20000}/gsu) ?? []).map(add).join()}, '')`;
    if (known.size < MAX_SINGLE_STRINGS || text.length > PIECE_LENGTH / STRINGS_PER_LIST) return add(text);
    if (!list || list.texts.length === STRINGS_PER_LIST) {
      const texts: string[] = [];
      list = { texts, name: add(texts) };
    }
    return `${list.name}[${list.texts.push(text)}]`;
  };

  const placeholder = (value: unknown): string => {
    if (typeof value === 'string') {
      const name = known.get(value) ?? ofText(toWellFormed(value));
      known.set(value, name);
      return name;
    }
    if (Array.isArray(value))
      return `arrayConcat(${splitIntoPieces(value.map(String).map(toWellFormed)).map(add).join()})`;
    // These values hold no user's text, so they can be written into the query.
    if (typeof value === 'number') return `(${String(value).replace('Infinity', 'inf')})`;
    if (typeof value === 'bigint' || typeof value === 'boolean') return `(${String(value)})`;
    return 'NULL';
  };

  const query = strings.map((text, at) => (at === 0 ? text : placeholder(values[at - 1]) + text)).join('');
  return { query, query_params: Object.fromEntries(parameters.map((value, at) => [`p${at}`, value])) };
}
