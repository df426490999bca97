// This file builds the parts of the queries about threads, over `calls AS c`.
import sql, { join, raw, type Sql } from 'sql-template-tag';
import type { SortBy } from '../../../domain/common-schemas.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { THREAD_SORT_FIELDS } from '../../../domain/threads/thread.ts';
import type { ThreadPosition } from '../../../domain/threads/turns.ts';
import type { CallsQuery } from '../interfaces/call-store.ts';
import type { ThreadsQuery } from '../interfaces/thread-store.ts';
import { andConditions, sortDirection } from '../sql/clauses.ts';
import type { Dialect } from './dialect.ts';

/** Every time is written with this many characters. */
const TIME_LENGTH = 27;

/**
 * Weave's SDKs mark a turn by giving it its own id as `turn_id`. Other tools mark none, so in a thread without marks the
 * outermost calls are the turns.
 */
function isTurn(dialect: Dialect, { project_id: projectId, filter }: CallsQuery): Sql {
  const inThreads = andConditions([
    sql`t.project_id = ${projectId} AND t.thread_id <> ''`,
    filter?.thread_ids && sql`t.thread_id IN ${dialect.list(filter.thread_ids)}`,
  ]);
  const select = (value: Sql, condition: Sql): Sql =>
    sql`(SELECT ${value} FROM calls AS t WHERE ${inThreads} AND ${condition})`;
  const isOutermost = sql`c.parent_id IS NULL OR (
    (c.thread_id || ' ' || c.parent_id) NOT IN ${select(sql`t.thread_id || ' ' || t.id`, sql`true`)} AND
    (c.thread_id || ' ' || c.trace_id) NOT IN ${select(sql`t.thread_id || ' ' || t.trace_id`, sql`t.parent_id IS NULL`)})`;
  return sql`(c.thread_id <> '' AND (coalesce(c.turn_id, '') = c.id OR (coalesce(c.turn_id, '') = ''
    AND c.thread_id NOT IN ${select(sql`t.thread_id`, sql`t.turn_id = t.id`)} AND (${isOutermost}))))`;
}

export type PositionRow = Omit<ThreadPosition, 'is_turn'> & { is_turn: number };

export function positionColumns(dialect: Dialect, query: CallsQuery): Sql {
  return sql`c.id AS id, c.trace_id AS trace_id, c.thread_id AS thread_id, c.turn_id AS turn_id,
    c.started_at AS started_at, CASE WHEN ${isTurn(dialect, query)} THEN 1 ELSE 0 END AS is_turn`;
}

export function parsePositionRow(row: PositionRow): ThreadPosition {
  return { ...row, is_turn: row.is_turn === 1 };
}

/** Selects the threads in order. `calls` names the table as `c`, and `quantile` is the engine's aggregate. */
export function selectThreads(
  dialect: Dialect,
  { project_id, filter, sort_by: sortBy }: ThreadsQuery,
  engine: { calls: Sql; quantile: (value: Sql, share: Sql) => Sql },
): Sql {
  const ids = filter?.thread_ids?.length ? filter.thread_ids : undefined;
  const conditions = andConditions([
    dialect.isVisibleCall(project_id),
    isTurn(dialect, { project_id, filter: { thread_ids: ids } }),
    ids && sql`c.thread_id IN ${dialect.list(ids)}`,
    filter?.after_datetime ? sql`c.started_at > ${dialect.time(filter.after_datetime)}` : undefined,
    filter?.before_datetime ? sql`c.started_at < ${dialect.time(filter.before_datetime)}` : undefined,
  ]);
  const idAfterTime = (text: Sql): Sql => sql`substr(${text}, ${raw(String(TIME_LENGTH + 1))})`;
  return sql`
    SELECT thread AS thread_id, count(*) AS turn_count, min(started) AS start_time,
      coalesce(max(ended), max(started)) AS last_updated,
      ${idAfterTime(sql`min(started || turn)`)} AS first_turn_id,
      ${idAfterTime(sql`coalesce(max(ended || turn), max(started || turn))`)} AS last_turn_id,
      round(${engine.quantile(sql`duration`, sql`0.5`)}, 3) AS p50_turn_duration_ms,
      round(${engine.quantile(sql`duration`, sql`0.99`)}, 3) AS p99_turn_duration_ms
    FROM (
      SELECT c.id AS turn, c.thread_id AS thread, ${dialect.timeText(sql`c.started_at`)} AS started,
        ${dialect.timeText(sql`c.ended_at`)} AS ended,
        ${dialect.millisecondsBetween(sql`c.started_at`, sql`c.ended_at`)} AS duration
      FROM ${engine.calls} WHERE ${conditions})
    GROUP BY thread ORDER BY ${threadsOrder(sortBy?.length ? sortBy : [{ field: 'last_updated', direction: 'desc' }])}`;
}

function threadsOrder(sortBy: SortBy): Sql {
  const keys = sortBy.map(({ field, direction }) => {
    const column = THREAD_SORT_FIELDS.find((name) => name === field);
    if (column) return sql`${raw(column)} ${sortDirection(direction)} NULLS LAST`;
    throw new Refusal(400, `Threads cannot be sorted by "${field}"; use ${THREAD_SORT_FIELDS.join(', ')}.`);
  });
  return join([...keys, sql`thread_id`]);
}
