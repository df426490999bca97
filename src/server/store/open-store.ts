import type { Store, StoreLocation } from './store.ts';

export interface OpenOptions {
  /**
   * SQLite uses this many threads for long reads and large adds. With none, which suits a command, they run on the
   * calling thread.
   */
  threads?: number;
}

/** Opens the store, and creates or migrates it if needed. Only the chosen engine is loaded. */
export async function openStore(location: StoreLocation, { threads = 0 }: OpenOptions = {}): Promise<Store> {
  return 'clickhouse' in location
    ? (await import('./clickhouse/clickhouse-store.ts')).openClickHouseStore(location)
    : (await import('./sqlite/sqlite-store.ts')).openSqliteStore(location, threads);
}
