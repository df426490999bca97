import { setTimeout as sleep } from 'node:timers/promises';
import {
  type ClickHouseClient,
  ClickHouseError,
  ClickHouseLogLevel,
  createClient,
  type ResultSet,
} from '@clickhouse/client';
import sql, { empty, type Sql } from 'sql-template-tag';
import { v4 as uuid } from 'uuid';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import type { Paging } from '../interfaces/arguments.ts';
import type { ClickHouseLocation } from '../store.ts';
import { Batcher, type BatchOperation } from './engine/batcher.ts';
import { bindParameters, toWellFormed } from './engine/parameters.ts';
import { CLUSTER_SETTINGS, SETTINGS } from './engine/settings.ts';

const MOST_ROWS_TO_BATCH = 60;

const TRANSIENT_ERRORS =
  /TIMEOUT|TOO_MANY_(PARTS|SIMULTANEOUS)|MEMORY_LIMIT|READ_?ONLY|KEEPER|QUORUM|REPLICA|NETWORK|UNKNOWN_STATUS|CANCELLED/;
const TOO_LARGE_ERRORS = /^(TOO_(BIG|DEEP|LARGE)_|QUERY_IS_TOO_LARGE)/;
const TOO_LARGE_FOR_HTTP =
  /^(?:[^']*: )?(?:Field (?:name|value) too long|Too many form fields|HTTP request URI invalid or too long)/;

const MOST_TRIES = 50;
const FIELD_BYTES = 128_000;

/** This is a connection to ClickHouse. Row types are not checked, so the caller must match them to its SQL. */
export class Connection {
  readonly #client: ClickHouseClient;
  readonly #batcher = new Batcher<Connection>(this);

  constructor({ clickhouse: url, cluster }: ClickHouseLocation) {
    this.#client = createClient({
      url,
      application: 'heddle',
      // A stream holds a connection while its reader asks for more.
      max_open_connections: 256,
      request_timeout: 120_000,
      clickhouse_settings: { ...SETTINGS, ...(cluster && CLUSTER_SETTINGS) },
      log: { level: ClickHouseLogLevel.OFF },
    });
  }

  /** Runs the operation once for this input and those of other requests. */
  batch<Input, Output>(operation: BatchOperation<Connection, Input, Output>, input: Input): Promise<Output> {
    return this.#batcher.add(operation, input);
  }

  /** A read of many rows gets a statement of its own, so that it holds up no batch. */
  async batchIfSmall<Input, Output>(
    operation: BatchOperation<Connection, Input, Output>,
    input: Input,
    rows: number,
  ): Promise<Output> {
    return rows > MOST_ROWS_TO_BATCH ? (await operation(this, [input]))(input) : this.batch(operation, input);
  }

  all<Row>(query: Sql): Promise<Row[]> {
    return runWithRetries(async () => (await this.#send(query)).json<Row>());
  }

  /** Long parameters are sent in a form instead of the URL, unless the query is too long for a form field. */
  #send(query: Sql): Promise<ResultSet<'JSONEachRow'>> {
    const bound = bindParameters(query);
    return this.#client.query({
      ...bound,
      format: 'JSONEachRow',
      use_multipart_params_auto: bound.query.length < FIELD_BYTES,
    });
  }

  async get<Row>(query: Sql): Promise<Row | undefined> {
    return (await this.all<Row>(query))[0];
  }

  /** Returns the first column of each row. */
  async column<Value>(query: Sql): Promise<Value[]> {
    return (await this.all<Record<string, Value>>(query)).flatMap((row) => Object.values(row).slice(0, 1));
  }

  /** Returns the one number that the query selects, or 0 if there is no row or it is NULL. */
  async number(query: Sql): Promise<number> {
    return (await this.column<number | null>(query))[0] ?? 0;
  }

  async *stream<Row>(query: Sql): AsyncGenerator<Row[]> {
    const result = await runWithRetries(() => this.#send(query));
    try {
      for await (const rows of result.stream<Row>()) yield rows.map((row) => row.json<Row>());
    } catch (error) {
      throw toRefusalIfKnown(error);
    } finally {
      result.close();
    }
  }

  async run(statement: Sql): Promise<void> {
    await runWithRetries(async () => (await this.#send(statement)).text());
  }

  /**
   * The rows are stored together or not at all. If several inserts into a table have the same `deduplicationToken`,
   * ClickHouse stores only the first, which replaces a unique key when writers race. It remembers the last 10,000
   * tokens.
   */
  async insert(table: string, rows: object[], deduplicationToken: string = uuid()): Promise<void> {
    if (rows.length === 0) return;
    const values = rows.map((row) =>
      Object.fromEntries(
        Object.entries(row).map(([name, value]: [string, unknown]) => [name, withWellFormedTexts(value)]),
      ),
    );
    const clickhouse_settings = { insert_deduplication_token: toWellFormed(deduplicationToken) };
    await runWithRetries(() => this.#client.insert({ table, values, format: 'JSONEachRow', clickhouse_settings }));
  }

  close(): Promise<void> {
    return this.#client.close();
  }
}

function withWellFormedTexts(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withWellFormedTexts);
  return typeof value === 'string' ? toWellFormed(value) : value;
}

async function runWithRetries<Result>(request: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await request();
    } catch (error) {
      if (!hasLostItsTurn(error) || tries === MOST_TRIES) throw toRefusalIfKnown(error);
      await sleep(Math.random() * 10 * tries);
    }
  }
}

/**
 * A cluster accepts one insert into a table at a time, and an UPDATE there gives up after a hundred tries for its lock.
 * Neither has stored anything then, so a retry is safe.
 */
function hasLostItsTurn(error: unknown): boolean {
  if (!(error instanceof ClickHouseError)) return false;
  return (
    error.type === 'UNSATISFIED_QUORUM_FOR_PREVIOUS_WRITE' ||
    (error.type === 'TIMEOUT_EXCEEDED' && /\block\b.*lightweight update/i.test(error.message))
  );
}

/** An error may quote a user's text, so its type decides. Only ClickHouse's HTTP front, which has no types, is known by its words. */
function isTooLarge(error: unknown): boolean {
  const message = getErrorMessage(error);
  if (!(error instanceof ClickHouseError)) return TOO_LARGE_FOR_HTTP.test(message);
  return (
    TOO_LARGE_ERRORS.test(error.type ?? '') ||
    TOO_LARGE_FOR_HTTP.test(message) ||
    (error.type === 'SYNTAX_ERROR' && message.startsWith('Max query size exceeded'))
  );
}

function toRefusalIfKnown(error: unknown): unknown {
  if (isTooLarge(error)) return new Refusal(413, 'This is more than ClickHouse takes in one statement.');
  if (!(error instanceof ClickHouseError)) {
    return Object.assign(new Refusal(503, 'ClickHouse cannot be reached.'), { cause: error });
  }
  if (error.type === 'NOT_ENOUGH_SPACE') return new Refusal(507, "ClickHouse's disk is full, so nothing was stored.");
  return TRANSIENT_ERRORS.test(error.type ?? '')
    ? new Refusal(503, `ClickHouse cannot answer now (${error.type ?? ''}).`)
    : error;
}

export function pagingClause({ limit, offset }: Paging): Sql {
  return sql`${limit == null ? empty : sql`LIMIT ${limit}`} ${offset ? sql`OFFSET ${offset}` : empty}`;
}

/** Binds a time that is given as ISO 8601. */
export function timeSql(time: string | null): Sql {
  return time === null ? sql`NULL` : sql`parseDateTime64BestEffort(${time}, 6, 'UTC')`;
}
