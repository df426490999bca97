// This file builds the parts of queries over `annotation_queue_items` that are the same in every engine.
import sql, { raw, type Sql } from 'sql-template-tag';
import { Refusal } from '../../../domain/refusal.ts';
import type { GridQuery, ItemsQuery } from '../interfaces/item-store.ts';
import { andConditions, knownSortKeys } from '../sql/clauses.ts';

const SORT_COLUMNS = ['call_started_at', 'call_op_name', 'created_at', 'updated_at'];
const GRID_SORTS = ['position', 'completions', 'state', 'annotator', 'field', 'scorer'] as const;

/** Compiles all filters except the one on states, which Weave applies only after it has ranked the items. */
export function itemsWhere({ filter }: ItemsQuery): Sql {
  const { annotation_states: _states, ...exact } = filter ?? {};
  // The request's schema allows only column names as keys.
  return andConditions(Object.entries(exact).map(([column, value]) => value != null && sql`${raw(column)} = ${value}`));
}

export function itemsOrder(query: ItemsQuery): Sql {
  return sql`${knownSortKeys(query.sort_by, SORT_COLUMNS, sql`position`)}, position`;
}

/** Computes an item's slot state, for filtering and sorting. It must agree with the rule in `domain/queues/slots.ts`. */
export function slotStateSql(slots: Sql, item: Record<'completions' | 'isClaimed' | 'isSkipped', Sql>): Sql {
  return sql`CASE
    WHEN ${item.completions} >= ${slots} THEN 'done'
    WHEN ${item.isClaimed} THEN 'claimed'
    WHEN ${item.completions} > 0 THEN 'started'
    WHEN ${item.isSkipped} THEN 'skipped'
    ELSE 'open' END`;
}

/** `name` is the path of a field, or the ref of a scorer. */
export function parseGridSort(field: string): { kind: (typeof GRID_SORTS)[number]; name: string } {
  const [, given = field, name = ''] = /^(field|scorer):(.*)$/s.exec(field) ?? [];
  const kind = GRID_SORTS.find((known) => known === given);
  if (!kind || name.startsWith('feedback.')) throw new Refusal(422, `Items cannot be sorted by "${field}".`);
  return { kind, name };
}

export function findScorerRanks({ scorerRanks = {} }: GridQuery, field: string): number[] | undefined {
  const { kind, name } = parseGridSort(field);
  return kind === 'scorer' && Object.hasOwn(scorerRanks, name) ? scorerRanks[name] : undefined;
}
