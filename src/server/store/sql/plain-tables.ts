import type { Sql } from 'sql-template-tag';

/** What an engine offers to the parts of the store whose SQL is the same on both. Their columns hold text and numbers. */
export interface PlainTables {
  all<Row>(query: Sql): Promise<Row[]>;
  run(statement: Sql): Promise<void>;
  /** Inserts the row unless its id is taken. */
  insertOnce(table: string, row: { id: string }): Promise<void>;
  /** Each row replaces the one with the same key. */
  upsert(table: string, rows: object[]): Promise<void>;
  /** Names a table that takes upserts, for reading. */
  latest(table: string): Sql;
  /** Binds the right side of `IN`. */
  list(values: string[]): Sql;
}
