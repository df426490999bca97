import sql, { empty, join, type Sql } from 'sql-template-tag';
import { normalizePath } from '../../../../domain/calls/paths.ts';
import type { SortBy } from '../../../../domain/common-schemas.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { type Item, slotState } from '../../../../domain/queues/item.ts';
import { ruleActorId } from '../../../../domain/queues/rule.ts';
import type { GridQuery } from '../../interfaces/item-store.ts';
import { callMentions, callSortKey, scoreAsNumber } from '../../query/calls-query.ts';
import { findScorerRanks, parseGridSort, slotStateSql } from '../../query/items-query.ts';
import { andConditions, PROGRESS, sortDirection } from '../../sql/clauses.ts';
import { type Connection, pagingClause, sqlList } from '../connection.ts';
import { sqliteDialect } from '../dialect.ts';
import { requireQueue } from '../queues/queues.ts';
import { isActiveItemInQueue, readItemsById } from './read-items.ts';
import { slotsSql } from './serving-columns.ts';

const STATE_ORDER = slotState.options.join();
const ANSWER = sql`payload ->> '$.value'`;

export function queryItemGrid(db: Connection, query: GridQuery, now: string): { total: number; items: Item[] } {
  const state = slotStateSql(slotsSql(requireQueue(db, query).annotators_per_item), {
    completions: sql`i.completions`,
    isClaimed: sql`i.id IN (SELECT item_id FROM ${PROGRESS} WHERE queue_id = ${query.queue_id} AND claim_expires_at > ${now})`,
    isSkipped: sql`i.skipped`,
  });
  const needsCalls = Boolean(query.search) || query.sort_by.some(({ field }) => field.startsWith('field:'));
  const conditions = andConditions([
    isActiveItemInQueue(query),
    query.itemIds && sql`i.id IN ${sqlList(query.itemIds)}`,
    query.rule_id != null && sql`i.added_by = ${ruleActorId(query.rule_id)}`,
    query.search ? callMentions(sqliteDialect, query.search) : undefined,
    query.states.length > 0 && sql`${state} IN ${sqlList(query.states)}`,
    query.annotator_ids.length > 0 &&
      sql`i.id IN (SELECT item_id FROM ${PROGRESS} WHERE queue_id = ${query.queue_id}
        AND annotator_id IN ${sqlList(query.annotator_ids)} AND (annotation_state <> 'in_progress' OR claim_expires_at > ${now}))`,
    ...query.answers.map(({ scorer_ref: ref, value }) => {
      const wanted = sql`(${stringifyJson(value)} ->> '$')`;
      return sql`i.call_id IN (SELECT f.call_id FROM feedback AS f
        WHERE f.queue_id = ${query.queue_id} AND f.annotation_ref = ${ref} AND (f.payload ->> '$.value' = ${wanted}
          OR json_type(f.payload, '$.value') = 'array' AND ${wanted} IN (SELECT value FROM json_each(f.payload, '$.value'))
          OR EXISTS (SELECT 1 FROM json_each(f.payload, '$.value') AS mark
            WHERE CASE mark.type WHEN 'object' THEN mark.value ->> '$.path' NOT NULL AND mark.value ->> '$.label' IS ${wanted} END))
          AND ${isLatest(query.project_id)})`;
    }),
  ]);
  const matching = sql`FROM annotation_queue_items AS i
    ${needsCalls ? sql`LEFT JOIN calls AS c ON c.project_id = i.project_id AND c.id = i.call_id` : empty}
    WHERE ${conditions}`;
  const order = join([...query.sort_by.map((key) => sortKey(key, query, state, now)), sql`i.position`]);
  const ids = db.column<string>(sql`SELECT i.id ${matching} ORDER BY ${order} ${pagingClause(query)}`);
  return { total: db.number(sql`SELECT count(*) ${matching}`), items: readItemsById(db, query, ids) };
}

/**
 * Holds if `f` is its author's latest answer. The feedback routes can add a second answer, and then the latest one
 * counts.
 */
function isLatest(projectId: string): Sql {
  return sql`NOT EXISTS (SELECT 1 FROM feedback AS later INDEXED BY feedback_by_call
    WHERE later.project_id = ${projectId} AND later.call_id = f.call_id AND later.queue_id = f.queue_id
      AND later.seq > f.seq AND later.annotation_ref = f.annotation_ref AND later.wb_user_id = f.wb_user_id)`;
}

/** The ranks are bound as one blob with four bytes for each position, so that looking one up needs no join. */
function rankAtPosition(ranks: number[]): Sql {
  const bytes = Buffer.from(Uint32Array.from(ranks).buffer).swap32();
  return sql`nullif(nullif(substr(${bytes}, i.position * 4 + 1, 4), x''), x'00000000')`;
}

function sortKey(key: SortBy[number], query: GridQuery, state: Sql, now: string): Sql {
  const { project_id: projectId } = query;
  const order = sortDirection(key.direction);
  const { kind, name } = parseGridSort(key.field);
  const ranks = findScorerRanks(query, key.field);
  if (ranks) return sql`${rankAtPosition(ranks)} ${order} NULLS LAST`;
  switch (kind) {
    case 'position':
      return sql`i.position ${order}`;
    case 'completions':
      return sql`i.completions ${order}`;
    case 'state':
      return sql`instr(${STATE_ORDER}, ${state}) ${order}`;
    case 'annotator':
      return sql`(SELECT min(coalesce(name_key, annotator_id)) FROM ${PROGRESS} LEFT JOIN accounts ON accounts.id = annotator_id
        WHERE item_id = i.id AND (annotation_state <> 'in_progress' OR claim_expires_at > ${now})) ${order} NULLS LAST`;
    case 'field':
      return callSortKey(sqliteDialect, { project_id: projectId }, { ...key, field: normalizePath(name) });
    case 'scorer':
      // Numbers and yes/no answers sort by their mean. Other answers rank above them, and sort by their first text.
      return sql`(SELECT coalesce(avg(iif(typeof(${ANSWER}) = 'text', ${scoreAsNumber(sqliteDialect, ANSWER)}, ${ANSWER})), min(${ANSWER}))
        FROM feedback AS f INDEXED BY feedback_by_call
        WHERE f.project_id = i.project_id AND f.call_id = i.call_id AND f.queue_id = i.queue_id AND f.annotation_ref = ${name}
          AND ${isLatest(projectId)}
        ) ${order} NULLS LAST`;
  }
}
