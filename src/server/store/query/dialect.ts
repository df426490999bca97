import type { Sql } from 'sql-template-tag';

export type Cast = 'int' | 'double' | 'bool';

/** The little that a query's SQL cannot say alike in every engine. `domain/query/as-text.ts` defines text and casts. */
export interface Dialect {
  /** The right side of `IN`, as one parameter. */
  list(values: string[]): Sql;
  /** The value at a path within JSON text, as text; never NULL. */
  jsonText(json: Sql, segments: string[]): Sql;
  /** The elements, keys or characters of the value at a path within JSON text; NULL for any other value. */
  jsonSize(json: Sql, segments: string[]): Sql;
  /** The refs within JSON text, as a JSON list. */
  refsIn(json: Sql): Sql;
  /** NULL where the cast fails. */
  cast(text: Sql, to: Cast): Sql;
  numberText(number: Sql): Sql;
  textLength(text: Sql): Sql;
  contains(text: Sql, part: Sql): Sql;
  lowerCase(text: Sql): Sql;
  /** `contains` in any case, for a needle known beforehand: the fast way through large texts. */
  containsIgnoringCase(text: Sql, needle: string): Sql;
  /** The entry of `texts` under `key`, or NULL. */
  lookUp(key: Sql, texts: Record<string, string>): Sql;

  /** A bound time, given as ISO 8601 with six decimals. */
  time(iso: string): Sql;
  /** The reverse. */
  timeText(time: Sql): Sql;
  millisecondsBetween(start: Sql, end: Sql): Sql;
  /** `nameInRef`. */
  nameInRef(text: Sql): Sql;

  // The rest is about the call `c`.

  /** Whether it is one of the project's, started, not deleted and not part of an unfinished import. */
  isVisibleCall(projectId: string): Sql;
  inQueue(projectId: string, queueId: string): Sql;
  /** Whether it has feedback of this type that meets `condition`, which reads nothing but that row. */
  hasFeedback(projectId: string, type: string, condition: (row: FeedbackRow) => Sql): Sql;
  /** Whether `condition` holds with some row of this type; with a row of NULLs, if it has none. */
  withSomeFeedback(projectId: string, type: string, depth: number, condition: (row: FeedbackRow) => Sql): Sql;
  /** An aggregate over its feedback of this type; NULL if it has none. */
  aggregateFeedback(projectId: string, type: string, aggregate: 'avg' | 'min', value: (row: FeedbackRow) => Sql): Sql;
  /** Text from its latest feedback of this type; NULL or empty if it has none. */
  latestFeedbackText(projectId: string, type: string, text: (row: FeedbackRow) => Sql): Sql;
}

export type FeedbackRow = Record<'payload' | 'runnable_ref' | 'trigger_ref', Sql>;
