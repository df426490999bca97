import sql, { type Sql } from 'sql-template-tag';

/** Holds if `text` contains `needle`, ignoring case. */
export function containsInAnyCase(text: Sql, needle: string): Sql {
  // LIKE is faster, but ignores case only for ASCII letters.
  if (!/(?![a-zA-Z])\p{Cased}/u.test(needle)) {
    return sql`${text} LIKE ${`%${needle.replace(/[\\%_]/g, '\\$&')}%`} ESCAPE '\\'`;
  }
  return sql`${text} GLOB ${`*${Array.from(needle, globClass).join('')}*`}`;
}

/** Works like `LIKE '%needle%'` with its wildcards `%` and `_`, but ignores the case of all letters. */
export function likeInAnyCase(text: Sql, needle: string): Sql {
  const pattern = Array.from(needle, (char) => (char === '%' ? '*' : char === '_' ? '?' : globClass(char)));
  return sql`${text} GLOB ${`*${pattern.join('')}*`}`;
}

function globClass(char: string): string {
  const cases = [...new Set([char, char.toLowerCase(), char.toUpperCase()])].filter(
    (form) => form.length === char.length,
  );
  return cases.length > 1 || '*?['.includes(char) ? `[${cases.join('')}]` : char;
}
