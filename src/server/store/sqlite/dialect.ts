import sql, { empty, raw, type Sql } from 'sql-template-tag';
import { ANY_TYPE } from '../../../domain/query/feedback-path.ts';
import type { Dialect, FeedbackRow } from '../query/dialect.ts';
import { sqlList } from './connection.ts';
import { isActiveItemInQueue } from './items/read-items.ts';
import { containsInAnyCase } from './engine/text-match.ts';

export function isPlainKey(key: string): boolean {
  return /^[A-Za-z_]\w*$/.test(key);
}

/**
 * SQLite's fast `->` follows the path as long as its keys are plain. The remaining keys are passed separately, so they
 * are never read as path syntax.
 */
function jsonPathArguments(json: Sql, segments: string[]): Sql {
  const odd = segments.findIndex((segment) => !isPlainKey(segment));
  const plain = odd === -1 ? segments : segments.slice(0, odd);
  const rest = odd === -1 ? null : JSON.stringify(segments.slice(odd));
  return sql`${json}${plain.length > 0 ? sql` -> ${`$.${plain.join('.')}`}` : empty}, ${rest}`;
}

function feedbackAs(alias: string, projectId: string, type: string): { ofType: Sql; ofCall: Sql; row: FeedbackRow } {
  const table = raw(alias);
  const ofType = sql`${table}.project_id = ${projectId}${type === ANY_TYPE ? empty : sql` AND ${table}.feedback_type = ${type}`}`;
  return {
    ofType,
    ofCall: sql`${ofType} AND ${table}.call_id = c.id`,
    row: {
      payload: sql`${table}.payload`,
      runnable_ref: sql`${table}.runnable_ref`,
      trigger_ref: sql`${table}.trigger_ref`,
    },
  };
}

/** Converts ISO text to milliseconds since 1970, ignoring the digits after the third decimal. */
function milliseconds(time: Sql): Sql {
  return sql`(unixepoch(substr(${time}, 1, 19)) * 1000 + substr(${time}, 21, 3))`;
}

export const sqliteDialect: Dialect = {
  list: sqlList,
  jsonText: (json, segments) => sql`text_at(${jsonPathArguments(json, segments)})`,
  jsonSize: (json, segments) => sql`size_at(${jsonPathArguments(json, segments)})`,
  refsIn: (json) => sql`refs_in(${json})`,
  cast: (text, to) => sql`${raw(`to_${to}`)}(${text})`,
  numberText: (number) => sql`number_text(${number})`,
  textLength: (text) => sql`size_at(json_quote(${text}), NULL)`,
  contains: (text, part) => sql`(instr(${text}, ${part}) > 0)`,
  lowerCase: (text) => sql`lower_case(${text})`,
  containsIgnoringCase: containsInAnyCase,
  lookUp: (key, texts) => sql`(
    WITH known AS MATERIALIZED (SELECT key AS ref, value AS text FROM json_each(${JSON.stringify(texts)}))
    SELECT text FROM known WHERE ref = ${key})`,

  time: (iso) => sql`${iso}`,
  timeText: (time) => time,
  millisecondsBetween: (start, end) => sql`(${milliseconds(end)} - ${milliseconds(start)})`,
  nameInRef: (text) => sql`name_in_ref(${text})`,

  isVisibleCall: (projectId) => sql`c.project_id = ${projectId} AND c.started_at IS NOT NULL AND c.deleted_at IS NULL
    AND c.batch_id NOT IN (SELECT id FROM open_batches)`,
  inQueue: (projectId, queueId) =>
    sql`c.id IN (SELECT i.call_id FROM annotation_queue_items AS i WHERE ${isActiveItemInQueue({ project_id: projectId, queue_id: queueId })})`,
  hasFeedback: (projectId, type, condition) => {
    const { ofType, row } = feedbackAs('f', projectId, type);
    return sql`c.id IN (SELECT f.call_id FROM feedback AS f WHERE ${ofType} AND ${condition(row)})`;
  },
  withSomeFeedback: (projectId, type, depth, condition) => {
    const { ofCall, row } = feedbackAs(`f${depth}`, projectId, type);
    return sql`EXISTS (SELECT 1 FROM (SELECT 1) LEFT JOIN feedback AS ${raw(`f${depth}`)} ON ${ofCall} WHERE ${condition(row)})`;
  },
  aggregateFeedback: (projectId, type, aggregate, value) => {
    const { ofCall, row } = feedbackAs('f', projectId, type);
    return sql`(SELECT ${raw(aggregate)}(${value(row)}) FROM feedback AS f WHERE ${ofCall})`;
  },
  latestFeedbackText: (projectId, type, text) => {
    const { ofCall, row } = feedbackAs('f', projectId, type);
    return sql`(SELECT ${text(row)} FROM feedback AS f WHERE ${ofCall} ORDER BY f.seq DESC LIMIT 1)`;
  },
};
