// This file finds a page of calls sorted by a score. The general query computes the score of every matching call. This
// one ranks the scores in one pass over an index, and then tests the calls against the filter, best first, until the
// page is full.
import sql from 'sql-template-tag';
import { ANY_TYPE, parseFeedbackPath } from '../../../../domain/query/feedback-path.ts';
import type { CallsQuery } from '../../interfaces/call-store.ts';
import { splitIntoChunks } from '../../chunks.ts';
import { sortDirection } from '../../sql/clauses.ts';
import { callsWhere, scoreAsNumber } from '../../query/calls-query.ts';
import type { Dialect } from '../../query/dialect.ts';
import type { Connection } from '../connection.ts';
import { isPlainKey, sqliteDialect } from '../dialect.ts';

const CALLS_PER_TRY = 500;

/** Reads each call's own feedback, rather than first finding all the calls that have some. */
const callByCall: Dialect = {
  ...sqliteDialect,
  hasFeedback: (projectId, type, condition) => sqliteDialect.withSomeFeedback(projectId, type, 9, condition),
};

/** This is spelled exactly as in the index `feedback_by_type`, so that a short payload is read from the index. */
const PAYLOAD = sql`coalesce(iif(length(payload) <= 200, payload, NULL), payload)`;

/**
 * Returns the row numbers of the page. Returns undefined for another kind of query, or if the page reaches past the
 * numeric scores.
 */
export function findScorePage(db: Connection, query: CallsQuery): number[] | undefined {
  const [key, ...moreKeys] = query.sort_by ?? [];
  const { type, segments: [column, ...keys] = [] } = parseFeedbackPath(key?.field ?? '') ?? {};
  if (!key || moreKeys.length > 0 || query.limit == null || type === undefined || type === ANY_TYPE) return undefined;
  if (column !== 'payload' || !keys.every(isPlainKey)) return undefined;

  const value = sql`${PAYLOAD} ->> ${['$', ...keys].join('.')}`;
  const ranked = (limit: number): string[] =>
    db.column(sql`
      SELECT call_id FROM (
        SELECT call_id, avg(iif(typeof(${value}) = 'text', ${scoreAsNumber(sqliteDialect, value)}, ${value})) AS mean
        FROM feedback INDEXED BY feedback_by_type
        WHERE project_id = ${query.project_id} AND feedback_type = ${type} AND call_id IS NOT NULL GROUP BY call_id)
      WHERE mean IS NOT NULL ORDER BY mean ${sortDirection(key.direction)}, call_id LIMIT ${limit}`);

  const matches = callsWhere(callByCall, query);
  const end = (query.offset ?? 0) + query.limit;
  const found: number[] = [];
  const fill = (ids: string[]): boolean =>
    [...splitIntoChunks(ids, CALLS_PER_TRY)].some(
      (some) =>
        found.push(
          ...db.column<number>(sql`
            SELECT c.seq FROM json_each(${JSON.stringify(some)}) AS tried CROSS JOIN calls AS c ON c.id = tried.value
            WHERE ${matches} ORDER BY tried.key`),
        ) >= end,
    );
  const first = Math.min(end, 1e9) + CALLS_PER_TRY;
  const best = ranked(first);
  const full = fill(best) || (best.length === first && fill(ranked(-1).slice(first)));
  return full ? found.slice(query.offset ?? 0, end) : undefined;
}
