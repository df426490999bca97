import type { Sql } from 'sql-template-tag';

export type Cast = 'int' | 'double' | 'bool';

/**
 * A dialect supplies the parts of a query that differ between engines. `domain/query/as-text.ts` defines text and
 * casts.
 */
export interface Dialect {
  /** Binds the right side of `IN` as one parameter. */
  list(values: string[]): Sql;
  /** Selects the value at a path in JSON text, as text that is never NULL. */
  jsonText(json: Sql, segments: string[]): Sql;
  /** Counts the elements, keys or characters of the value at a path in JSON text. It is NULL for any other value. */
  jsonSize(json: Sql, segments: string[]): Sql;
  /** Selects the refs in JSON text, as a JSON list. */
  refsIn(json: Sql): Sql;
  /** The result is NULL if the cast fails. */
  cast(text: Sql, to: Cast): Sql;
  numberText(number: Sql): Sql;
  textLength(text: Sql): Sql;
  contains(text: Sql, part: Sql): Sql;
  lowerCase(text: Sql): Sql;
  /** Works like `contains`, but ignores case. The needle is known in advance, which makes it fast on large texts. */
  containsIgnoringCase(text: Sql, needle: string): Sql;
  /** Selects the entry of `texts` under `key`, or NULL. */
  lookUp(key: Sql, texts: Record<string, string>): Sql;

  /** Binds a time that is given as ISO 8601 with six decimals. */
  time(iso: string): Sql;
  /** Formats a time as ISO 8601 with six decimals. */
  timeText(time: Sql): Sql;
  millisecondsBetween(start: Sql, end: Sql): Sql;
  /** This is the SQL version of the domain's `nameInRef`. */
  nameInRef(text: Sql): Sql;

  // The methods below are about the call `c`.

  /** Holds if the call is in the project, has started, is not deleted and is not part of an unfinished import. */
  isVisibleCall(projectId: string): Sql;
  inQueue(projectId: string, queueId: string): Sql;
  /** Holds if the call has feedback of this type that meets `condition`. The condition may read only that row. */
  hasFeedback(projectId: string, type: string, condition: (row: FeedbackRow) => Sql): Sql;
  /**
   * Holds if `condition` holds for some feedback row of this type. A call without one is tested with a row of NULLs.
   */
  withSomeFeedback(projectId: string, type: string, depth: number, condition: (row: FeedbackRow) => Sql): Sql;
  /** Aggregates over the call's feedback of this type. It is NULL if there is none. */
  aggregateFeedback(projectId: string, type: string, aggregate: 'avg' | 'min', value: (row: FeedbackRow) => Sql): Sql;
  /** Selects text from the call's latest feedback of this type. It is NULL or empty if there is none. */
  latestFeedbackText(projectId: string, type: string, text: (row: FeedbackRow) => Sql): Sql;
}

export type FeedbackRow = Record<'payload' | 'runnable_ref' | 'trigger_ref', Sql>;
