// This file builds the WHERE and the sort keys of a query over `feedback AS f`.
import sql, { raw, type Sql } from 'sql-template-tag';
import { splitPath } from '../../../domain/calls/paths.ts';
import { agentFields, feedback } from '../../../domain/feedback/feedback.ts';
import type { Expression } from '../../../domain/query/expression.ts';
import { parseCallId } from '../../../domain/refs.ts';
import { andConditions } from '../sql/clauses.ts';
import type { FeedbackQuery } from '../interfaces/feedback-store.ts';
import { unknownField } from './call-fields.ts';
import { checkSize, compileCondition } from './compile-expression.ts';
import type { Dialect } from './dialect.ts';
import { sortKey } from './sort-keys.ts';
import { jsonValueAt, type SqlValue } from './values.ts';

function compileFeedbackField(dialect: Dialect, path: string): SqlValue {
  const [column = '', ...segments] = splitPath(path);
  if (column === 'payload') return jsonValueAt(dialect, sql`f.payload`, segments);
  if (Object.hasOwn(agentFields.shape, column)) return jsonValueAt(dialect, sql`f.agent_fields`, [column, ...segments]);
  if (!Object.hasOwn(feedback.shape, path)) throw unknownField('Feedback rows', path);
  return { type: path === 'created_at' ? 'time' : 'text', sql: sql`f.${raw(path)}` };
}

/** Lets the usual query, for the feedback on one call, use the index on call ids. */
function callIndexCondition(projectId: string, { $eq: [field, value] = [{}, {}] }: Expression): Sql | undefined {
  const id = field.$getField === 'weave_ref' ? parseCallId(projectId, value.$literal) : undefined;
  return id === undefined ? undefined : sql`f.call_id = ${id} AND f.weave_ref = ${value.$literal}`;
}

export function feedbackWhere(dialect: Dialect, { project_id: projectId, query }: FeedbackQuery): Sql {
  if (query) checkSize(query.$expr);
  return andConditions([
    sql`f.project_id = ${projectId}`,
    query &&
      compileCondition(query.$expr, {
        dialect,
        field: (path) => compileFeedbackField(dialect, path),
        compileSpecialCase: (node) => callIndexCondition(projectId, node),
      }),
  ]);
}

export function feedbackSortKeys(dialect: Dialect, query: FeedbackQuery): Sql[] {
  return (query.sort_by ?? []).map(({ field, direction }) =>
    sortKey(dialect, compileFeedbackField(dialect, field), direction),
  );
}
