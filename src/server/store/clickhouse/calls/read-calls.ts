import sql, { raw, type Sql } from 'sql-template-tag';
import type { Call } from '../../../../domain/calls/call.ts';
import { groupBy } from '../../../../domain/group-by.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { CallsQuery } from '../../interfaces/call-store.ts';
import { callField } from '../../query/call-fields.ts';
import { callsOrder, callsWhere, callText } from '../../query/calls-query.ts';
import type { Dialect } from '../../query/dialect.ts';
import { CALL_COLUMNS, type CallRow, parseCallRow } from '../../sql/call-row.ts';
import { andConditions } from '../../sql/clauses.ts';
import { type Connection, pagingClause } from '../connection.ts';
import { clickHouseDialect } from '../dialect.ts';
import { parseVerbatimColumn } from '../engine/json-columns.ts';

const CALLS_PER_CHUNK = 100;
const MAX_PAGE_SIZE = 1000;

const COLUMNS = sql`${CALL_COLUMNS}, c.verbatim_start, c.verbatim_end`;

type StoredCall = CallRow & { verbatim_start: string; verbatim_end: string };

function parseStoredCall({ verbatim_start: start, verbatim_end: end, ...row }: StoredCall): Call {
  return parseCallRow({
    ...row,
    output: row.output || 'null',
    summary: row.summary || '{}',
    ...parseVerbatimColumn(start),
    ...parseVerbatimColumn(end),
  });
}

/**
 * Selects the calls that have one of these values in a column. It reads without FINAL, so that a skip index applies.
 */
export function callIdsWith(projectId: string, column: 'trace_id' | 'parent_id' | 'thread_id', values: string[]): Sql {
  return sql`(SELECT id FROM calls WHERE project_id = ${projectId} AND ${raw(column)} IN (${values}))`;
}

/** Selects from the matching calls as `c`. With `sorted`, they come in the query's order. */
export function selectCalls(query: CallsQuery, columns: (dialect: Dialect) => Sql, sorted = false): Sql {
  const { project_id: projectId, filter } = query;
  const dialect = clickHouseDialect();
  const selected = columns(dialect);
  const conditions = andConditions([
    callsWhere(dialect, query),
    filter?.trace_ids?.length ? sql`c.id IN ${callIdsWith(projectId, 'trace_id', filter.trace_ids)}` : undefined,
    filter?.parent_ids?.length ? sql`c.id IN ${callIdsWith(projectId, 'parent_id', filter.parent_ids)}` : undefined,
    filter?.thread_ids?.length ? sql`c.id IN ${callIdsWith(projectId, 'thread_id', filter.thread_ids)}` : undefined,
  ]);
  const order = sorted ? sql`ORDER BY ${callsOrder(dialect, query)}` : sql``;
  return sql`SELECT ${selected} FROM calls AS c FINAL ${dialect.feedbackJoin(projectId)} WHERE ${conditions} ${order} ${pagingClause(query)}`;
}

interface CallsOfProject {
  projectId: string;
  ids: string[];
}

export async function readCalls(db: Connection, projectId: string, ids: string[]): Promise<Call[]> {
  if (ids.length === 0) return [];
  const wanted = { projectId, ids };
  return db.batchIfSmall(readCallsById, wanted, ids.length);
}

async function readCallsById(db: Connection, wanted: CallsOfProject[]): Promise<(one: CallsOfProject) => Call[]> {
  const rows = new Map<string, Map<string, StoredCall>>();
  for (const [projectId, ofProject] of groupBy(wanted, (one) => one.projectId)) {
    const found = new Map<string, StoredCall>();
    for (const some of splitIntoChunks([...new Set(ofProject.flatMap(({ ids }) => ids))], MAX_PAGE_SIZE)) {
      const query = selectCalls({ project_id: projectId, filter: { call_ids: some } }, () => COLUMNS);
      for (const row of await db.all<StoredCall>(query)) found.set(row.id, row);
    }
    rows.set(projectId, found);
  }
  return ({ projectId, ids }) => ids.flatMap((id) => rows.get(projectId)?.get(id) ?? []).map(parseStoredCall);
}

/**
 * A page's ids are found first and its calls are read afterwards, so that the large columns of other calls are never
 * read.
 */
export async function* streamCalls(db: Connection, query: CallsQuery): AsyncGenerator<Call[]> {
  if (query.limit != null && query.limit <= MAX_PAGE_SIZE) {
    const ids = await db.column<string>(selectCalls(query, () => sql`c.id`, true));
    for (const some of splitIntoChunks(ids, CALLS_PER_CHUNK)) yield await readCalls(db, query.project_id, some);
  } else {
    for await (const rows of db.stream<StoredCall>(selectCalls(query, () => COLUMNS, true)))
      yield rows.map(parseStoredCall);
  }
}

export function countCalls(db: Connection, query: CallsQuery): Promise<number> {
  return db.number(sql`SELECT count() FROM (${selectCalls(query, () => sql`1`)})`);
}

export function findRefsAt(db: Connection, { limit, ...query }: CallsQuery, path: string): Promise<string[]> {
  const texts = selectCalls(query, (dialect) => sql`${callField(dialect, path).sql} AS ref`);
  return db.column(
    sql`SELECT DISTINCT ref FROM (${texts}) WHERE startsWith(ref, 'weave:///') ${pagingClause({ limit })}`,
  );
}

export async function findTextsAt(
  db: Connection,
  query: CallsQuery,
  path: string,
  longest?: number,
): Promise<[string, string][]> {
  const texts = selectCalls(query, (dialect) => {
    const text = callText(dialect, query, path);
    return sql`c.id AS id, ${longest ? sql`substringUTF8(${text}, 1, ${longest})` : text} AS text`;
  });
  return (await db.all<{ id: string; text: string }>(texts)).map((row) => [row.id, row.text]);
}

export function countCallsByOp(db: Connection, projectId: string): Promise<{ op_name: string; calls: number }[]> {
  const names = selectCalls({ project_id: projectId }, () => sql`c.op_name`);
  return db.all(sql`SELECT op_name, count() AS calls FROM (${names}) GROUP BY op_name`);
}
