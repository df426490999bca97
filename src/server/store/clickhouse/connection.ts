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
import { bindParameters, toWellFormed } from './engine/parameters.ts';
import { CLUSTER_SETTINGS, SETTINGS } from './engine/settings.ts';

const TRANSIENT_ERRORS =
  /TIMEOUT|TOO_MANY_(PARTS|SIMULTANEOUS)|MEMORY_LIMIT|READ_?ONLY|KEEPER|QUORUM|REPLICA|NETWORK|UNKNOWN_STATUS|CANCELLED/;
const QUORUM_TRIES = 50;
const FIELD_BYTES = 128_000;

/** This is a connection to ClickHouse. Row types are not checked, so the caller must match them to its SQL. */
export class Connection {
  readonly #client: ClickHouseClient;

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

  all<Row>(query: Sql): Promise<Row[]> {
    return runWithRetries(async () => (await this.#select(query)).json<Row>());
  }

  /** Long parameters are sent in a form instead of the URL, unless the query is too long for a form field. */
  #select(query: Sql): Promise<ResultSet<'JSONEachRow'>> {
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
    const result = await runWithRetries(() => this.#select(query));
    try {
      for await (const rows of result.stream<Row>()) yield rows.map((row) => row.json<Row>());
    } catch (error) {
      throw toRefusalIfKnown(error);
    } finally {
      result.close();
    }
  }

  async run(statement: Sql): Promise<void> {
    await runWithRetries(() => this.#client.command(bindParameters(statement)));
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
      // A cluster accepts one insert into a table at a time. It stores nothing of an insert that it refuses, so a retry
      // is safe.
      const early = error instanceof ClickHouseError && error.type === 'UNSATISFIED_QUORUM_FOR_PREVIOUS_WRITE';
      if (!early || tries === QUORUM_TRIES) throw toRefusalIfKnown(error);
      await sleep(Math.random() * 10 * tries);
    }
  }
}

function toRefusalIfKnown(error: unknown): unknown {
  if (/too long|too large|too big|too deep/i.test(getErrorMessage(error))) {
    return new Refusal(413, 'This is more than ClickHouse takes in one statement.');
  }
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
