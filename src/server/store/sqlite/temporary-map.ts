import type BetterSqlite from 'better-sqlite3';
import { Database } from './engine/binding.ts';

const CACHE_KIB = 16_384;

/** Maps keys to texts in a temporary SQLite table. Imports use it with either store. */
class TemporaryMap {
  /** With an empty name, SQLite makes a private file that disappears when it is closed or the process is killed. */
  readonly #database = new Database('');
  readonly #select: BetterSqlite.Statement<[string], string>;
  readonly #upsert: BetterSqlite.Statement<[string, string]>;

  constructor() {
    this.#database.pragma(`cache_size = -${CACHE_KIB}`);
    // The transaction is never committed, so pages are written only when the cache is full.
    this.#database.exec('BEGIN; CREATE TABLE entries (key TEXT PRIMARY KEY, value TEXT NOT NULL)');
    this.#select = this.#database.prepare<[string], string>('SELECT value FROM entries WHERE key = ?').pluck();
    this.#upsert = this.#database.prepare(
      'INSERT INTO entries VALUES (?, ?) ON CONFLICT DO UPDATE SET value = excluded.value',
    );
  }

  get(key: string): string | undefined {
    return this.#select.get(key);
  }

  update(key: string, change: (value: string | undefined) => string): string {
    const value = change(this.get(key));
    this.#upsert.run(key, value);
    return value;
  }

  close(): void {
    this.#database.close();
  }
}

export async function withTemporaryMap<T>(work: (map: TemporaryMap) => Promise<T>): Promise<T> {
  const map = new TemporaryMap();
  try {
    return await work(map);
  } finally {
    map.close();
  }
}
