import sql, { empty, join, raw, type Sql } from 'sql-template-tag';
import { normalizePath } from '../../../../domain/calls/paths.ts';
import type { SortBy } from '../../../../domain/common-schemas.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { type Item, slotState } from '../../../../domain/queues/item.ts';
import { ruleActorId } from '../../../../domain/queues/rule.ts';
import type { GridQuery } from '../../interfaces/item-store.ts';
import { callMentions, callSortKey, scoreAsNumber } from '../../query/calls-query.ts';
import { findScorerRanks, parseGridSort, slotStateSql } from '../../query/items-query.ts';
import { andConditions, PROGRESS, sortDirection } from '../../sql/clauses.ts';
import { type Connection, pagingClause } from '../connection.ts';
import { clickHouseDialect } from '../dialect.ts';
import { visibleFeedback } from '../feedback/visible-feedback.ts';
import { requireQueue } from '../queues/queues.ts';
import { isClaimed, isInQueue, itemsWithStates, slotsSql } from './item-states.ts';
import { readItemsById } from './read-items.ts';

/** The labels of an answer's marks, as JSON texts. A mark without one gives null. */
const MARK_LABELS = sql`arrayMap(mark -> if(JSONHas(mark, 'label'), JSONExtractRaw(mark, 'label'), 'null'),
  arrayFilter(mark -> JSONHas(mark, 'path'), JSONExtractArrayRaw(payload, 'value')))`;

export async function queryItemGrid(
  db: Connection,
  query: GridQuery,
  now: string,
): Promise<{ total: number; items: Item[] }> {
  const { project_id: projectId } = query;
  const dialect = clickHouseDialect();
  const state = slotStateSql(slotsSql(await requireQueue(db, query)), {
    completions: sql`s.completions`,
    isClaimed: sql`s.claimed`,
    isSkipped: sql`s.skipped`,
  });
  const working = sql`${isInQueue(query)} AND (annotation_state <> 'in_progress' OR ${isClaimed(now)})`;
  // The feedback routes can add a second answer by the same author, and then the latest one counts.
  const answersTo = (ref: string): Sql =>
    sql`(SELECT call_id, payload FROM ${visibleFeedback(projectId, sql`queue_id = ${query.queue_id}`)}
      WHERE annotation_ref = ${ref} ORDER BY seq DESC LIMIT 1 BY call_id, wb_user_id)`;
  const ofQueue = sql`calls AS c FINAL WHERE c.project_id = ${projectId} AND ${dialect.inQueue(projectId, query.queue_id)}`;

  const conditions = andConditions([
    query.itemIds && sql`i.id IN (${query.itemIds})`,
    query.rule_id != null && sql`i.added_by = ${ruleActorId(query.rule_id)}`,
    query.search ? sql`i.call_id IN (SELECT id FROM ${ofQueue} AND ${callMentions(dialect, query.search)})` : undefined,
    query.states.length > 0 && sql`${state} IN (${query.states})`,
    query.annotator_ids.length > 0 &&
      sql`i.id IN (SELECT item_id FROM ${PROGRESS} WHERE ${working} AND annotator_id IN (${query.annotator_ids}))`,
    ...query.answers.map(
      ({ scorer_ref: ref, value }) => sql`i.call_id IN (SELECT call_id FROM ${answersTo(ref)} WHERE has(
        arrayConcat(JSONExtractArrayRaw(payload, 'value'), [JSONExtractRaw(payload, 'value')], ${MARK_LABELS}), JSONExtractRaw(${stringifyJson(value)})))`,
    ),
  ]);

  const joins: Sql[] = [];
  /** Joins a subquery, and returns its alias. */
  const joined = (rows: Sql, on: Sql): Sql => {
    const alias = raw(`sorted${joins.length}`);
    joins.push(sql`LEFT JOIN (${rows}) AS ${alias} ON ${alias}.key = ${on}`);
    return alias;
  };
  const sortKey = (key: SortBy[number]): Sql => {
    const order = sortDirection(key.direction);
    const { kind, name } = parseGridSort(key.field);
    const given = findScorerRanks(query, key.field);
    if (given) return sql`nullIf(CAST(${given} AS Array(UInt32))[i.position + 1], 0) ${order} NULLS LAST`;
    switch (kind) {
      case 'position':
        return sql`i.position ${order}`;
      case 'completions':
        return sql`s.completions ${order}`;
      case 'state':
        return sql`indexOf(${[...slotState.options]}, ${state}) ${order}`;
      case 'annotator': {
        const names = sql`SELECT item_id AS key, min(if(a.name_key = '', annotator_id, a.name_key)) AS name FROM ${PROGRESS}
          LEFT JOIN (SELECT id AS account_id, name_key FROM accounts) AS a ON a.account_id = annotator_id WHERE ${working} GROUP BY item_id`;
        return sql`nullIf(${joined(names, sql`i.id`)}.name, '') ${order} NULLS LAST`;
      }
      case 'field': {
        const field = callSortKey(dialect, { project_id: projectId }, { ...key, field: normalizePath(name) });
        const ranks = sql`SELECT c.id AS key, rank() OVER (ORDER BY ${field}) AS rank FROM ${ofQueue}`;
        return sql`${joined(ranks, sql`i.call_id`)}.rank`;
      }
      case 'scorer': {
        // Numbers and yes/no answers sort by their mean. Other answers rank above them, and sort by their first text.
        const text = dialect.jsonText(sql`payload`, ['value']);
        const alias = joined(
          sql`SELECT call_id AS key, avgOrNull(${scoreAsNumber(dialect, text)}) AS mean,
            if(mean IS NULL, minOrNull(${text}), NULL) AS text FROM ${answersTo(name)} GROUP BY call_id`,
          sql`i.call_id`,
        );
        const rank = sql`multiIf(${alias}.mean IS NOT NULL, 0, ${alias}.text IS NOT NULL, 1, NULL)`;
        return sql`${rank} ${order} NULLS LAST, ${alias}.mean ${order}, ${alias}.text ${order}`;
      }
    }
  };
  const order = join([...query.sort_by.map(sortKey), sql`i.position`]);
  const items = itemsWithStates(isInQueue(query), sql`max(${isClaimed(now)}) AS claimed`);
  const [ids, total] = await Promise.all([
    db.column<string>(sql`
      SELECT i.id FROM ${items} ${joins.length > 0 ? join(joins, ' ') : empty} WHERE ${conditions} ORDER BY ${order} ${pagingClause(query)}`),
    db.number(sql`SELECT count() FROM ${items} WHERE ${conditions}`),
  ]);
  return { total, items: await readItemsById(db, query, ids) };
}
