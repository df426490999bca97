import { createClient } from '@clickhouse/client';

/** This is set when the suites run on ClickHouse. */
export const CLICKHOUSE_URL =
  process.env.HEDDLE_TEST_STORE === 'clickhouse' ? process.env.HEDDLE_TEST_CLICKHOUSE_URL : undefined;

/** Returns an unused database name, and a function that drops the database. */
export function scratchDatabase(serverUrl: string) {
  const name = `heddle_test_${crypto.randomUUID().replaceAll('-', '')}`;
  const url = new URL(serverUrl);
  url.pathname = '';
  const server = url.href;
  url.pathname = name;
  return {
    url: url.href,
    drop: async () => {
      const client = createClient({ url: server });
      await client.command({ query: `DROP DATABASE IF EXISTS ${name} SYNC` });
      await client.close();
    },
  };
}
