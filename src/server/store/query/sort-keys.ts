import sql, { type Sql } from 'sql-template-tag';
import { direction } from '../sql/clauses.ts';
import type { Dialect } from './dialect.ts';
import type { Value } from './values.ts';

type Order = 'asc' | 'desc';

/** In either direction: numbers, then other text, then what is missing. */
export function numbersThenText(number: Sql, text: Sql, order: Order): Sql {
  return sql`${number} ${direction(order)} NULLS LAST, ${text} ${direction(order)} NULLS LAST`;
}

export function sortKey(dialect: Dialect, value: Value, order: Order): Sql {
  const isJson = value.size !== undefined;
  if (!isJson) return sql`${value.sql} ${direction(order)} NULLS LAST`;
  return numbersThenText(dialect.cast(value.sql, 'double'), sql`nullif(${value.sql}, '')`, order);
}
