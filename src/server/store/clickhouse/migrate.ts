import { ClickHouseError, ClickHouseLogLevel, createClient } from '@clickhouse/client';
import sql, { type Sql } from 'sql-template-tag';
import type { ClickHouseLocation } from '../store.ts';
import { Connection } from './connection.ts';
import { workbench } from './migrations/001-workbench.ts';
import { deletedCalls } from './migrations/002-deleted-calls.ts';
import { requeueMarks } from './migrations/003-requeue-marks.ts';
import { threads } from './migrations/004-threads.ts';
import { spanEvents } from './migrations/005-span-events.ts';
import { rubrics } from './migrations/006-rubrics.ts';
import { serving } from './migrations/007-serving.ts';
import { jobs } from './migrations/008-jobs.ts';
import { createTable, identifier, onCluster } from './tables.ts';

/** This is the first long-term release in which lightweight `UPDATE` is not experimental. */
const OLDEST_SERVER = [25, 8] as const;

/**
 * The format's version is the number of these that have run. Never edit a released migration. Servers may start
 * together or stop half-way, so every statement must be safe to run again.
 */
const MIGRATIONS: ((cluster: string | undefined) => Sql[])[] = [
  (cluster) => workbench.map((table) => createTable(table, cluster)),
  deletedCalls,
  requeueMarks,
  threads,
  spanEvents,
  rubrics,
  serving,
  jobs,
];

const VERSIONS = { name: 'heddle_migrations', columns: 'version UInt32', orderBy: 'version' };

/**
 * This query has none of Heddle's settings, which an old server does not know, and names no database, since it may not
 * exist yet.
 */
async function checkServer(server: URL): Promise<void> {
  const client = createClient({ url: server, request_timeout: 10_000, log: { level: ClickHouseLogLevel.OFF } });
  try {
    const version = (await (await client.query({ query: 'SELECT version()', format: 'TabSeparated' })).text()).trim();
    const [year = 0, month = 0] = version.split('.').map(Number);
    if ((year - OLDEST_SERVER[0] || month - OLDEST_SERVER[1]) < 0) {
      throw new Error(`It is version ${version}, and Heddle needs ${OLDEST_SERVER.join('.')} or later.`);
    }
  } finally {
    await client.close();
  }
}

/** ClickHouse Cloud and a Replicated database choose their own Keeper paths, and refuse Heddle's. */
async function checkClusterIsSelfManaged(server: ClickHouseLocation, database: string): Promise<void> {
  const outside = new Connection(server);
  const kinds = await outside
    .column<string>(
      sql`SELECT engine AS kind FROM system.databases WHERE name = ${database}
        UNION ALL SELECT name FROM system.settings WHERE name = 'cloud_mode' AND value = '1'`,
    )
    .finally(() => outside.close());
  if (kinds.includes('cloud_mode')) throw new Error('ClickHouse Cloud replicates by itself, so name no cluster.');
  if (kinds.includes('Replicated'))
    throw new Error('Its engine is Replicated. On a cluster, name a new database, or one whose engine is Atomic.');
}

export async function migrate(db: Connection, location: ClickHouseLocation): Promise<void> {
  const { cluster } = location;
  const server = new URL(location.clickhouse);
  const database = decodeURIComponent(server.pathname.slice(1));
  server.pathname = '';
  await checkServer(server);
  if (cluster) await checkClusterIsSelfManaged({ clickhouse: server.href }, database);

  const version = await db.number(sql`SELECT max(version) FROM heddle_migrations`).catch(async (error: unknown) => {
    const missing = error instanceof ClickHouseError && /^UNKNOWN_(DATABASE|TABLE)$/.exec(error.type ?? '')?.[1];
    if (!missing) throw error;
    if (missing === 'DATABASE') {
      const outside = new Connection({ ...location, clickhouse: server.href });
      await outside
        .run(sql`CREATE DATABASE IF NOT EXISTS ${identifier(database)} ${onCluster(cluster)}`)
        .finally(() => outside.close());
    }
    await db.run(createTable(VERSIONS, cluster));
    return 0;
  });
  if (version > MIGRATIONS.length) {
    throw new Error(
      `It was written by a newer Heddle (format ${version}; this one reads up to ${MIGRATIONS.length}), so upgrade Heddle to open it.`,
    );
  }
  for (const [at, migration] of [...MIGRATIONS.entries()].slice(version)) {
    for (const statement of migration(cluster)) await db.run(statement);
    await db.insert(VERSIONS.name, [{ version: at + 1 }]);
  }
}
