// This file builds the WHERE and ORDER BY of a query over `calls AS c`.
import sql, { join, raw, type Sql } from 'sql-template-tag';
import type { CallsFilter } from '../../../domain/calls/call.ts';
import type { SortBy } from '../../../domain/common-schemas.ts';
import { limits } from '../../../domain/limits.ts';
import type { Expression } from '../../../domain/query/expression.ts';
import { parseFeedbackPath } from '../../../domain/query/feedback-path.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { spellingsInJson } from '../../../domain/query/json-spellings.ts';
import type { CallsQuery } from '../interfaces/call-store.ts';
import { andConditions, sortDirection, joinConditions } from '../sql/clauses.ts';
import { callField, feedbackField } from './call-fields.ts';
import { checkSize } from './compile-expression.ts';
import type { Dialect, FeedbackRow } from './dialect.ts';
import { compileWithFeedback } from './feedback-conditions.ts';
import { numbersThenText, sortKey } from './sort-keys.ts';
import { castToText, type SqlValue } from './values.ts';

const FILTER_COLUMNS = [
  ['parent_ids', 'parent_id'],
  ['trace_ids', 'trace_id'],
  ['call_ids', 'id'],
  ['thread_ids', 'thread_id'],
  ['turn_ids', 'turn_id'],
  ['wb_user_ids', 'wb_user_id'],
  ['wb_run_ids', 'wb_run_id'],
] as const;

export function callsWhere(dialect: Dialect, query: CallsQuery): Sql {
  const { project_id: projectId, filter, search } = query;
  const expression = query.query?.$expr;
  if (expression) checkSize(expression);
  return andConditions([
    dialect.isVisibleCall(projectId),
    filter && filterCondition(dialect, filter),
    expression &&
      compileWithFeedback(expression, projectId, {
        dialect,
        field: (path) => compileCallField(dialect, query, path),
        compileSpecialCase: (node) => queueCondition(dialect, projectId, node),
      }),
    search ? callMentions(dialect, search) : undefined,
  ]);
}

function filterCondition(dialect: Dialect, filter: CallsFilter): Sql {
  for (const [name, values] of Object.entries(filter)) {
    if (Array.isArray(values) && values.length > limits.filterEntries) {
      throw new Refusal(400, `filter.${name} holds more than the limit of ${limits.filterEntries} entries.`);
    }
  }
  const matchAny = (values: string[] | null | undefined, condition: (value: string) => Sql): Sql | undefined =>
    values?.length ? joinConditions(values.map(condition), 'OR') : undefined;
  const holdsRef = (json: Sql) => (ref: string) => dialect.contains(json, sql`${JSON.stringify(ref)}`);
  return andConditions([
    ...FILTER_COLUMNS.map(([name, column]) => {
      const values = filter[name];
      // In Weave an empty list means no filter, except for threads and turns.
      const applies = values && (values.length > 0 || name === 'thread_ids' || name === 'turn_ids');
      return applies && sql`c.${raw(column)} IN ${dialect.list(values)}`;
    }),
    // ";" follows ":", so the range holds every version.
    matchAny(filter.op_names, (name) =>
      name.endsWith(':*')
        ? sql`c.op_name >= ${name.slice(0, -1)} AND c.op_name < ${`${name.slice(0, -2)};`}`
        : sql`c.op_name = ${name}`,
    ),
    matchAny(filter.input_refs, holdsRef(sql`c.inputs`)),
    matchAny(filter.output_refs, holdsRef(sql`c.output`)),
    filter.trace_roots_only && sql`c.parent_id IS NULL`,
  ]);
}

export function callMentions(dialect: Dialect, text: string): Sql {
  return joinConditions(
    [
      ...spellingsInJson(text).flatMap((spelling) => [
        dialect.containsIgnoringCase(sql`c.inputs`, spelling),
        dialect.containsIgnoringCase(sql`c.output`, spelling),
      ]),
      dialect.containsIgnoringCase(sql`c.exception`, text),
      dialect.containsIgnoringCase(sql`c.display_name`, text),
    ],
    'OR',
  );
}

function queueCondition(dialect: Dialect, projectId: string, { $eq: operands }: Expression): Sql | undefined {
  if (!operands?.some((operand) => operand.$getField === 'annotation_queue_items.queue_id')) return undefined;
  const queueId = operands.map((operand) => operand.$literal).find((literal) => typeof literal === 'string');
  return queueId === undefined ? undefined : dialect.inQueue(projectId, queueId);
}

function compileCallField(dialect: Dialect, { throughRefs = [] }: CallsQuery, path: string): SqlValue {
  const direct = callField(dialect, path);
  const followed = throughRefs
    .filter((entry) => entry.path === path)
    .map(({ refPath, texts }) => dialect.lookUp(callField(dialect, refPath).sql, texts));
  return followed.length === 0 ? direct : { ...direct, sql: sql`coalesce(${join([...followed, direct.sql])})` };
}

/** Compiles the text that `CallStore.findTextsAt` reads, which is never NULL. */
export function callText(dialect: Dialect, query: CallsQuery, path: string): Sql {
  const feedback = parseFeedbackPath(path);
  const text = feedback
    ? dialect.latestFeedbackText(
        query.project_id,
        feedback.type,
        (row) => feedbackField(dialect, row, path, feedback.segments).sql,
      )
    : castToText(dialect, compileCallField(dialect, query, path));
  return sql`coalesce(${text}, '')`;
}

/** Casts a score's text to a number, with yes as 1 and no as 0. */
export function scoreAsNumber(dialect: Dialect, text: Sql): Sql {
  return sql`coalesce(${dialect.cast(text, 'double')}, ${dialect.cast(text, 'bool')})`;
}

export function callSortKey(
  dialect: Dialect,
  query: CallsQuery,
  { field: path, direction: order }: SortBy[number],
): Sql {
  // Every listed call has started; leaving out NULLS LAST lets an index give the order.
  if (path === 'started_at') return sql`c.started_at ${sortDirection(order)}`;
  const feedback = parseFeedbackPath(path);
  if (!feedback) return sortKey(dialect, compileCallField(dialect, query, path), order);
  // Several scores sort by their mean. Other values sort by the first one in text order.
  const text = (row: FeedbackRow): Sql => feedbackField(dialect, row, path, feedback.segments).sql;
  const over = (aggregate: 'avg' | 'min', value: (row: FeedbackRow) => Sql): Sql =>
    dialect.aggregateFeedback(query.project_id, feedback.type, aggregate, value);
  const mean = over('avg', (row) => scoreAsNumber(dialect, text(row)));
  const firstText = over('min', (row) => sql`nullif(${text(row)}, '')`);
  return numbersThenText(mean, sql`CASE WHEN ${mean} IS NULL THEN ${firstText} END`, order);
}

export function callsOrder(dialect: Dialect, query: CallsQuery): Sql {
  const keys = query.sort_by?.length
    ? query.sort_by.map((key) => callSortKey(dialect, query, key))
    : [sql`c.started_at`];
  return join([...keys, sql`c.id`]);
}
