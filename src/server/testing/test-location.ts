import { onTestFinished } from 'vitest';
import type { StoreLocation } from '../store/store.ts';
import { CLICKHOUSE_URL, scratchDatabase } from './scratch-database.ts';
import { scratchDir } from './scratch.ts';

/** Returns the location of an empty store of the kind under test. It is deleted when the test ends. */
export function testLocation(): StoreLocation {
  if (!CLICKHOUSE_URL) return { dataDir: scratchDir() };
  const { url, drop } = scratchDatabase(CLICKHOUSE_URL);
  onTestFinished(drop);
  return { clickhouse: url };
}
