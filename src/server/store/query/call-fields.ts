// This file compiles the paths of a call to SQL values over `calls AS c`.
import sql, { raw, type Sql } from 'sql-template-tag';
import { JSON_COLUMNS, splitPath } from '../../../domain/calls/paths.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Dialect, FeedbackRow } from './dialect.ts';
import { jsonValueAt, type SqlValue } from './values.ts';

const COLUMNS = new Map<string, SqlValue['type']>([
  ...[
    'id',
    'project_id',
    'trace_id',
    'parent_id',
    'thread_id',
    'turn_id',
    'op_name',
    'display_name',
    'exception',
    'wb_user_id',
    'wb_run_id',
  ].map((name) => [name, 'text'] as const),
  ...['started_at', 'ended_at', 'deleted_at'].map((name) => [name, 'time'] as const),
  ...['wb_run_step', 'wb_run_step_end'].map((name) => [name, 'int'] as const),
]);

export function callField(dialect: Dialect, path: string): SqlValue {
  const type = COLUMNS.get(path);
  if (type) return { type, sql: sql`c.${raw(path)}` };
  if (path === 'input_refs' || path === 'output_refs') {
    return jsonValueAt(dialect, dialect.refsIn(path === 'input_refs' ? sql`c.inputs` : sql`c.output`), []);
  }
  const [column = '', ...segments] = splitPath(path);
  const value =
    column === 'summary' && segments[0] === 'weave'
      ? derivedField(dialect, segments.slice(1).join('.'))
      : JSON_COLUMNS.includes(column) && jsonValueAt(dialect, sql`c.${raw(column)}`, segments);
  if (!value) throw unknownField('Calls', path);
  return value;
}

/** Compiles the fields that `derivedSummary` adds to a call when it is read. */
function derivedField(dialect: Dialect, name: string): SqlValue | undefined {
  switch (name) {
    case 'status':
      return { type: 'text', sql: status(dialect) };
    case 'latency_ms':
      return { type: 'int', sql: dialect.millisecondsBetween(sql`c.started_at`, sql`c.ended_at`) };
    case 'trace_name':
      return { type: 'text', sql: sql`coalesce(nullif(c.display_name, ''), ${dialect.nameInRef(sql`c.op_name`)})` };
    default:
      return undefined;
  }
}

function status(dialect: Dialect): Sql {
  const errorsBeneath = dialect.cast(dialect.jsonText(sql`c.summary`, ['status_counts', 'error']), 'double');
  return sql`CASE
    WHEN c.exception <> '' THEN 'error'
    WHEN c.ended_at IS NULL THEN 'running'
    WHEN ${dialect.contains(sql`c.summary`, sql`'"error":'`)} AND ${errorsBeneath} > 0 THEN 'descendant_error'
    ELSE 'success' END`;
}

/** Compiles the part of a `feedback.[TYPE].…` path after the type, for one feedback row. */
export function feedbackField(
  dialect: Dialect,
  row: FeedbackRow,
  path: string,
  [column, ...segments]: string[],
): SqlValue {
  if (column === 'payload') return jsonValueAt(dialect, row.payload, segments);
  if ((column !== 'runnable_ref' && column !== 'trigger_ref') || segments.length > 0) throw unknownField('Calls', path);
  return { type: 'text', sql: sql`coalesce(${row[column]}, '')` };
}

export function unknownField(subject: string, path: string): Refusal {
  return new Refusal(422, `${subject} have no field "${path}".`, {
    detail: [{ loc: ['body'], msg: `Unknown field ${path}`, type: 'value_error' }],
  });
}
