import sql, { type Sql } from 'sql-template-tag';
import { sortDirection } from '../sql/clauses.ts';
import type { Dialect } from './dialect.ts';
import type { SqlValue } from './values.ts';

type Order = 'asc' | 'desc';

/** In both directions, numbers come first, then other text, and then missing values. */
export function numbersThenText(number: Sql, text: Sql, order: Order): Sql {
  return sql`${number} ${sortDirection(order)} NULLS LAST, ${text} ${sortDirection(order)} NULLS LAST`;
}

export function sortKey(dialect: Dialect, value: SqlValue, order: Order): Sql {
  const isJson = value.size !== undefined;
  if (!isJson) return sql`${value.sql} ${sortDirection(order)} NULLS LAST`;
  return numbersThenText(dialect.cast(value.sql, 'double'), sql`nullif(${value.sql}, '')`, order);
}
