import sql, { empty, raw, type Sql } from 'sql-template-tag';
import { ANY_TYPE } from '../../../domain/query/feedback-path.ts';
import type { Dialect, FeedbackRow } from '../query/dialect.ts';
import { timeSql } from './connection.ts';
import { visibleFeedback } from './feedback/visible-feedback.ts';

/** Evaluates `body` with `v` standing for `value`, so that `value` is written only once. */
function withValue(value: Sql, body: Sql): Sql {
  return sql`arrayMap(v -> ${body}, [${value}])[1]`;
}

/** Selects the JSON text at a path, which is empty if there is none. ClickHouse counts a list's elements from 1. */
function rawAt(json: Sql, segments: string[]): Sql {
  const index = segments.findIndex((segment) => /^-?\d+$/.test(segment));
  const keys = index === -1 ? segments : segments.slice(0, index);
  const outer = sql`JSONExtractRaw(${keys.reduce((list, key) => sql`${list}, ${key}`, json)})`;
  const segment = segments[index];
  if (segment === undefined) return outer;
  const place = Math.max(Math.min(Number(segment), 1e9), -1e9);
  const step = sql`if(startsWith(v, '['), JSONExtractRaw(v, ${place < 0 ? place : place + 1}), JSONExtractRaw(v, ${segment}))`;
  return rawAt(withValue(outer, step), segments.slice(index + 1));
}

/** Adds the plus sign to an exponent, because JavaScript writes `1e+21`. */
function signedExponent(text: Sql): Sql {
  return sql`replaceRegexpOne(${text}, '^(-?[0-9.]+e)([0-9]+)$', '\\1+\\2')`;
}

const CASTS = {
  double: sql`if(match(v, '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), toFloat64OrNull(v), NULL)`,
  int: sql`if(match(v, '^[+-]?[0-9]{1,19}$'), toInt64OrNull(v), NULL)`,
  bool: sql`multiIf(v = 'true' OR v = '1', 1, v = 'false' OR v = '0', 0, NULL)`,
};

function rowIn(name: string): FeedbackRow {
  return { payload: raw(`${name}.2`), runnable_ref: raw(`${name}.3`), trigger_ref: raw(`${name}.4`) };
}

function ofTypes(types: string[]): Sql {
  return types.includes(ANY_TYPE) ? sql`true` : sql`feedback_type IN ${types}`;
}

interface QueryDialect extends Dialect {
  /** Returns the join that must follow `calls AS c`. Call it after the rest of the query has been compiled. */
  feedbackJoin(projectId: string): Sql;
}

/**
 * Make a new dialect for each query. It joins the calls to lists of their feedback, instead of running a subquery for
 * each call.
 */
export function clickHouseDialect(): QueryDialect {
  const joined = new Set<string>();
  const feedbackRows = (type: string): Sql => {
    joined.add(type);
    return type === ANY_TYPE ? sql`fb.rows` : sql`arrayFilter(row -> row.1 = ${type}, fb.rows)`;
  };
  return {
    list: (values) => sql`(${values})`,
    jsonText: (json, segments) =>
      withValue(
        rawAt(json, segments),
        sql`multiIf(v = 'null' OR v = '"null"', '', startsWith(v, '"'), JSONExtractString(v), ${signedExponent(sql`v`)})`,
      ),
    jsonSize: (json, segments) =>
      withValue(
        rawAt(json, segments),
        sql`multiIf(startsWith(v, '"'), lengthUTF8(JSONExtractString(v)), startsWith(v, '[') OR startsWith(v, '{'), JSONLength(v), NULL)`,
      ),
    refsIn: (json) => sql`toJSONString(extractAll(${json}, '"(weave:///[^"]*)"'))`,
    cast: (text, to) => withValue(sql`ifNull(${text}, '')`, CASTS[to]),
    numberText: (number) => signedExponent(sql`toString(${number})`),
    textLength: (text) => sql`lengthUTF8(${text})`,
    contains: (text, part) => sql`(position(${text}, ${part}) > 0)`,
    lowerCase: (text) => sql`lowerUTF8(${text})`,
    containsIgnoringCase: (text, needle) => sql`(positionCaseInsensitiveUTF8(${text}, ${needle}) > 0)`,
    lookUp: (key, texts) =>
      sql`arrayElementOrNull(${Object.values(texts)}, nullIf(indexOf(${Object.keys(texts)}, ${key}), 0))`,

    time: timeSql,
    timeText: (time) => sql`formatDateTime(${time}, '%FT%T.%fZ', 'UTC')`,
    millisecondsBetween: (start, end) => sql`(toUnixTimestamp64Milli(${end}) - toUnixTimestamp64Milli(${start}))`,
    nameInRef: (text) => sql`coalesce(nullIf(extract(${text}, '^weave:///.*/([^/:]+):[^/]*$'), ''), ${text})`,

    isVisibleCall: (projectId) =>
      sql`c.project_id = ${projectId} AND c.started_at IS NOT NULL AND c.deleted_at IS NULL`,
    inQueue: (projectId, queueId) => sql`c.id IN (SELECT call_id FROM annotation_queue_items
      WHERE project_id = ${projectId} AND queue_id = ${queueId} AND deleted_at IS NULL)`,
    hasFeedback: (projectId, type, condition) => {
      const row = { payload: sql`f.payload`, runnable_ref: sql`f.runnable_ref`, trigger_ref: sql`f.trigger_ref` };
      return sql`c.id IN (SELECT call_id FROM ${visibleFeedback(projectId)} AS f WHERE ${ofTypes([type])} AND ${condition(row)})`;
    },
    withSomeFeedback: (_, type, depth, condition) =>
      sql`arrayExists(${raw(`f${depth}`)} -> ifNull(${condition(rowIn(`f${depth}`))}, false),
        if(empty(${feedbackRows(type)}), [('', '', '', '', 0)], ${feedbackRows(type)}))`,
    aggregateFeedback: (_, type, aggregate, value) =>
      sql`arrayReduce(${raw(`'${aggregate}OrNull'`)}, arrayMap(f -> ${value(rowIn('f'))}, ${feedbackRows(type)}))`,
    latestFeedbackText: (_, type, text) =>
      sql`arrayMap(f -> ${text(rowIn('f'))}, arraySort(row -> row.5, ${feedbackRows(type)}))[-1]`,
    feedbackJoin: (projectId) =>
      joined.size === 0
        ? empty
        : sql`LEFT JOIN (
            SELECT call_id, groupArray((toString(feedback_type), payload, ifNull(runnable_ref, ''), ifNull(trigger_ref, ''), seq)) AS rows
            FROM ${visibleFeedback(projectId)} WHERE ${ofTypes([...joined])} GROUP BY call_id) AS fb ON fb.call_id = c.id`,
  };
}
