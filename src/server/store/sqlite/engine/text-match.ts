import sql, { type Sql } from 'sql-template-tag';

/** Whether `text` holds `needle` in any case. */
export function containsInAnyCase(text: Sql, needle: string): Sql {
  // LIKE is the faster, but knows the cases of ASCII letters alone.
  if (!/(?![a-zA-Z])\p{Cased}/u.test(needle)) {
    return sql`${text} LIKE ${`%${needle.replace(/[\\%_]/g, '\\$&')}%`} ESCAPE '\\'`;
  }
  return sql`${text} GLOB ${`*${Array.from(needle, globClass).join('')}*`}`;
}

/** As `LIKE '%needle%'` with its wildcards `%` and `_`, in any case. */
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
