import sql from 'sql-template-tag';
import type { Thread } from '../../../../domain/threads/thread.ts';
import type { ThreadPosition } from '../../../../domain/threads/turns.ts';
import type { CallsQuery } from '../../interfaces/call-store.ts';
import type { ThreadsQuery } from '../../interfaces/thread-store.ts';
import { callsOrder, callsWhere } from '../../query/calls-query.ts';
import { parsePositionRow, positionColumns, type PositionRow, selectThreads } from '../../query/threads-query.ts';
import { type Connection, pagingClause } from '../connection.ts';
import { sqliteDialect } from '../dialect.ts';

export function queryThreads(db: Connection, query: ThreadsQuery): Thread[] {
  const threads = selectThreads(sqliteDialect, query, {
    calls: sql`calls AS c`,
    quantile: (value, share) => sql`percentile_cont(${value}, ${share})`,
  });
  return db.all(sql`${threads} ${pagingClause(query)}`);
}

export function findThreadPositions(db: Connection, query: CallsQuery): ThreadPosition[] {
  const rows = db.all<PositionRow>(sql`
    SELECT ${positionColumns(sqliteDialect, query)} FROM calls AS c WHERE ${callsWhere(sqliteDialect, query)}
    ORDER BY ${callsOrder(sqliteDialect, query)} ${pagingClause(query)}`);
  return rows.map(parsePositionRow);
}
