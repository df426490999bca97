import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import type BetterSqlite from 'better-sqlite3';
import sql, { empty, type Sql } from 'sql-template-tag';
import { Refusal } from '../../../domain/refusal.ts';
import { diskFullRefusal, isDiskFullError } from '../disk-full.ts';
import type { Paging } from '../interfaces/arguments.ts';
import type { SqliteLocation } from '../store.ts';
import { Database } from './engine/binding.ts';
import { defineFunctions } from './engine/sql-functions.ts';

const CACHED_STATEMENTS = 300;
const LOCK_TIMEOUT_MS = 15_000;
const LOCK_POLL_MS = 0.2;
const THREAD_CACHE_KIB = 4096;

const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

export function databaseFile({ dataDir }: SqliteLocation): string {
  return join(dataDir, 'heddle.db');
}

/**
 * This is one thread's connection to the database file. Row types are not checked, so the caller must match them to its
 * SQL.
 */
export class Connection {
  readonly database: Database;
  readonly #statements = new Map<string, BetterSqlite.Statement>();

  constructor(file: string) {
    this.database = new Database(file, { timeout: LOCK_TIMEOUT_MS });
    this.database.pragma('synchronous = FULL');
    // A thread's work is mostly long scans, which a larger cache would not speed up.
    if (!isMainThread) this.database.pragma(`cache_size = -${THREAD_CACHE_KIB}`);
    defineFunctions(this.database);
  }

  all<Row>(query: Sql): Row[] {
    return this.#prepare(query).all(query.values) as Row[];
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- see the class comment
  get<Row>(query: Sql): Row | undefined {
    return this.#prepare(query).get(query.values) as Row | undefined;
  }

  iterate<Row>(query: Sql): IterableIterator<Row> {
    return this.#prepare(query).iterate(query.values) as IterableIterator<Row>;
  }

  /** Returns the first column of each row. */
  column<Value>(query: Sql): Value[] {
    const statement = this.#prepare(query);
    try {
      return statement.pluck().all(query.values) as Value[];
    } finally {
      statement.pluck(false);
    }
  }

  /** Returns the one number that the query selects, or 0 if there is no row or it is NULL. */
  number(query: Sql): number {
    return this.column<number | null>(query)[0] ?? 0;
  }

  /** Returns how many rows changed. */
  run(query: Sql): number {
    return this.#prepare(query).run(query.values).changes;
  }

  /** Returns a number that grows whenever this connection writes. */
  ownWrites(): number {
    return this.number(sql`SELECT total_changes()`);
  }

  /** Returns a number that grows whenever another connection commits, in any process. */
  othersWrites(): number {
    return this.number(sql`PRAGMA data_version`);
  }

  /** Takes the write lock before the first read, so that what `work` reads still holds when it writes. */
  write<Result>(work: () => Result): Result {
    if (this.database.inTransaction) return work();
    try {
      this.#lock();
      const result = work();
      this.run(sql`COMMIT`);
      return result;
    } catch (error) {
      this.#rollBack();
      throw toRefusalIfKnown(error);
    }
  }

  /** During `work`, a statement that meets a lock gives up at once. */
  withoutWaiting(work: () => void): void {
    this.database.exec('PRAGMA busy_timeout = 0');
    try {
      work();
    } finally {
      this.database.exec(`PRAGMA busy_timeout = ${LOCK_TIMEOUT_MS}`);
    }
  }

  /**
   * Polls for the write lock. SQLite's own waits soon grow to tens of milliseconds, and would miss the gaps between an
   * import's steps.
   */
  #lock(): void {
    const deadline = performance.now() + LOCK_TIMEOUT_MS;
    this.withoutWaiting(() => {
      for (;;) {
        try {
          return void this.run(sql`BEGIN IMMEDIATE`);
        } catch (error) {
          if (!isBusy(error) || performance.now() > deadline) throw error;
          Atomics.wait(NEVER_WOKEN, 0, 0, LOCK_POLL_MS);
        }
      }
    });
  }

  /** After some errors SQLite has rolled back already. */
  #rollBack(): void {
    if (this.database.inTransaction) this.run(sql`ROLLBACK`);
  }

  #prepare({ sql: text }: Sql): BetterSqlite.Statement {
    let statement = this.#statements.get(text);
    if (!statement) {
      if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
      this.#statements.set(text, (statement = this.database.prepare(text)));
    }
    return statement;
  }
}

function isBusy(error: unknown): boolean {
  return error instanceof Database.SqliteError && error.code.startsWith('SQLITE_BUSY');
}

function toRefusalIfKnown(error: unknown): unknown {
  if (!(error instanceof Database.SqliteError)) return error;
  if (isDiskFullError(error)) return diskFullRefusal(error);
  if (isBusy(error)) return new Refusal(503, 'Another program has the database locked.');
  return error;
}

/** Binds the right side of `IN` as one parameter, however long the list is. */
export function sqlList(values: readonly (string | number)[]): Sql {
  return sql`(SELECT value FROM json_each(${JSON.stringify(values)}))`;
}

export function pagingClause({ limit, offset }: Paging): Sql {
  return limit == null && !offset ? empty : sql`LIMIT ${limit ?? -1} OFFSET ${offset ?? 0}`;
}

/** Reads a column in which the store itself keeps a list as JSON. */
export function parseList<Entry = string>(text: string): Entry[] {
  return JSON.parse(text) as Entry[];
}
