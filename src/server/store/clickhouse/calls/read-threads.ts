import sql from 'sql-template-tag';
import type { ThreadStore } from '../../interfaces/thread-store.ts';
import { parsePositionRow, positionColumns, type PositionRow, selectThreads } from '../../query/threads-query.ts';
import { type Connection, pagingClause } from '../connection.ts';
import { clickHouseDialect } from '../dialect.ts';
import { selectCalls } from './read-calls.ts';

export function threadStore(db: Connection): ThreadStore {
  return {
    query: (query) => {
      const threads = selectThreads(clickHouseDialect(), query, {
        calls: sql`calls AS c FINAL`,
        quantile: (value, share) => sql`quantileExactInclusive(${share})(${value})`,
      });
      return db.all(sql`${threads} ${pagingClause(query)}`);
    },
    findPositions: async (query) => {
      const rows = await db.all<PositionRow>(selectCalls(query, (dialect) => positionColumns(dialect, query), true));
      return rows.map(parsePositionRow);
    },
  };
}
