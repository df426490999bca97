import sql from 'sql-template-tag';
import type { Call } from '../../../../domain/calls/call.ts';
import { CALL_COLUMNS, parseCallRow, type CallRow } from '../../sql/call-row.ts';
import type { CallsQuery } from '../../interfaces/call-store.ts';
import { callField } from '../../query/call-fields.ts';
import { callsOrder, callsWhere, callText } from '../../query/calls-query.ts';
import { type Connection, pagingClause } from '../connection.ts';
import { sqliteDialect } from '../dialect.ts';
import { findScorePage } from '../items/sort-by-score.ts';

const CALLS_PER_CHUNK = 25;
const BYTES_PER_CHUNK = 4_000_000;

export function readCalls(db: Connection, projectId: string, ids: string[]): Call[] {
  const rows = db.all<CallRow>(sql`
    SELECT ${CALL_COLUMNS} FROM json_each(${JSON.stringify(ids)}) AS wanted CROSS JOIN calls AS c ON c.id = wanted.value
    WHERE ${sqliteDialect.isVisibleCall(projectId)}`);
  return rows.map(parseCallRow);
}

/**
 * Returns the row numbers of the matching calls, in order. This is the slow half of a query, and its result is small
 * enough to send between threads.
 */
export function findCalls(db: Connection, query: CallsQuery): Float64Array {
  return Float64Array.from(
    findScorePage(db, query) ??
      db.column<number>(sql`
        SELECT c.seq FROM calls AS c WHERE ${callsWhere(sqliteDialect, query)}
        ORDER BY ${callsOrder(sqliteDialect, query)} ${pagingClause(query)}`),
  );
}

/** A call may have been deleted since it was found, and its row number given to another. */
export function* readFoundCalls(db: Connection, projectId: string, seqs: Iterable<number>): Generator<Call[]> {
  let chunk: Call[] = [];
  let bytes = 0;
  for (const seq of seqs) {
    const row = db.get<CallRow>(
      sql`SELECT ${CALL_COLUMNS} FROM calls AS c WHERE seq = ${seq} AND ${sqliteDialect.isVisibleCall(projectId)}`,
    );
    if (!row) continue;
    chunk.push(parseCallRow(row));
    bytes += row.inputs.length + row.output.length;
    if (chunk.length < CALLS_PER_CHUNK && bytes < BYTES_PER_CHUNK) continue;
    yield chunk;
    chunk = [];
    bytes = 0;
  }
  if (chunk.length > 0) yield chunk;
}

export function countCalls(db: Connection, query: CallsQuery): number {
  return db.number(sql`
    SELECT count(*) FROM (SELECT 1 FROM calls AS c WHERE ${callsWhere(sqliteDialect, query)} ${pagingClause(query)})`);
}

export function findRefsAt(db: Connection, query: CallsQuery, path: string): string[] {
  return db.column(sql`
    SELECT DISTINCT ${callField(sqliteDialect, path).sql} AS ref FROM calls AS c
    WHERE ${callsWhere(sqliteDialect, query)} AND ref GLOB 'weave:///*' ${pagingClause(query)}`);
}

export function findTextsAt(db: Connection, query: CallsQuery, path: string, longest?: number): [string, string][] {
  const text = callText(sqliteDialect, query, path);
  const rows = db.all<{ id: string; text: string }>(sql`
    SELECT c.id, ${longest ? sql`substr(${text}, 1, ${longest})` : text} AS text FROM calls AS c
    WHERE ${callsWhere(sqliteDialect, query)} ${pagingClause(query)}`);
  return rows.map((row) => [row.id, row.text]);
}

export function countCallsByOp(db: Connection, projectId: string): { op_name: string; calls: number }[] {
  return db.all(
    sql`SELECT op_name, count(*) AS calls FROM calls AS c WHERE ${sqliteDialect.isVisibleCall(projectId)} GROUP BY op_name`,
  );
}
