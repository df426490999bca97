import sql, { type Sql } from 'sql-template-tag';
import type { SortBy } from '../../../domain/common-schemas.ts';
import { knownSortKeys } from '../sql/clauses.ts';

/** By default, the newest queue comes first. */
export function queuesOrder(sortBy: SortBy | null | undefined): Sql {
  return sql`${knownSortKeys(sortBy, ['id', 'name', 'created_at', 'updated_at'], sql`created_at DESC`)}, id`;
}
