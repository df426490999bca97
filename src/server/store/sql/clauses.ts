// These pieces of SQL are the same in every engine.
import sql, { join, raw, type Sql } from 'sql-template-tag';
import type { SortBy } from '../../../domain/common-schemas.ts';

export const PROGRESS = raw('annotator_queue_items_progress');

/** Joins the conditions that are set with AND. */
export function andConditions(conditions: (Sql | false | null | undefined)[]): Sql {
  const set = conditions.filter((condition) => condition != null && condition !== false);
  return set.length === 0 ? sql`true` : joinConditions(set, 'AND');
}

/** The keys are column names, and never a user's text. */
export function equalToAll(values: Record<string, string>): Sql {
  return andConditions(Object.entries(values).map(([column, value]) => sql`${raw(column)} = ${value}`));
}

/** Joins the conditions as a balanced tree, because engines limit the depth of an expression. */
export function joinConditions(conditions: Sql[], operator: 'AND' | 'OR'): Sql {
  const half = Math.ceil(conditions.length / 2);
  const parts =
    conditions.length <= 16
      ? conditions
      : [conditions.slice(0, half), conditions.slice(half)].map((part) => joinConditions(part, operator));
  return join(parts, `) ${operator} (`, '((', '))');
}

export function sortDirection(order: 'asc' | 'desc'): Sql {
  return raw(order === 'asc' ? 'ASC' : 'DESC');
}

/** Returns the sort keys that are among `columns`, or else `fallback`. Weave silently ignores an unknown sort field. */
export function knownSortKeys(sortBy: SortBy | null | undefined, columns: string[], fallback: Sql): Sql {
  const known = (sortBy ?? []).filter(({ field }) => columns.includes(field)).slice(0, columns.length);
  return known.length === 0
    ? fallback
    : join(known.map((key) => sql`${raw(key.field)} ${sortDirection(key.direction)}`));
}
