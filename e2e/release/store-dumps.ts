// A store as SQL text, and back. It knows nothing of Heddle's tables, so today's code has no part in what is restored.
import { join } from 'node:path';
import { createClient } from '@clickhouse/client';
import { Database } from '../../src/server/store/sqlite/engine/binding.ts';
import type { StoreLocation } from '../../src/server/store/store.ts';

const END = ';\n';

function insertStatements(table: string, rows: string[]): string[] {
  return rows.length > 0 ? [`INSERT INTO ${table} VALUES\n${rows.join(',\n')}`] : [];
}

function dumpSqlite(dataDir: string): string[] {
  const db = new Database(join(dataDir, 'heddle.db'));
  const column = (query: string) => db.prepare(query).pluck().all() as string[];
  const rows = (table: string) => {
    const values = column(`SELECT name FROM pragma_table_info('${table}')`).map((name) => `quote("${name}")`);
    return column(`SELECT '(' || concat_ws(',', ${values.join(', ')}) || ')' FROM ${table} NOT INDEXED`);
  };
  const statements = [
    ...['application_id', 'user_version'].map((name) => `PRAGMA ${name} = ${column(`PRAGMA ${name}`)[0]}`),
    ...column("SELECT sql FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'"),
    // This makes the planner's table, which cannot be created by name.
    'ANALYZE sqlite_schema',
    ...column("SELECT name FROM sqlite_schema WHERE type = 'table'").flatMap((name) =>
      insertStatements(name, rows(name)),
    ),
    // Triggers come after the rows, or they would count them a second time.
    ...column("SELECT sql FROM sqlite_schema WHERE type <> 'table' AND sql IS NOT NULL"),
  ];
  db.close();
  return statements;
}

async function dumpClickHouse(url: string): Promise<string[]> {
  const client = createClient({ url });
  const column = async (query: string) =>
    (await (await client.query({ query, format: 'JSONCompactEachRow' })).json<string[]>()).map(([value]) => value);
  const statements: string[] = [];
  for (const table of await column('SHOW TABLES')) {
    const [create] = await column(`SHOW CREATE TABLE ${table}`);
    const rows = await column(
      `SELECT formatRowNoNewline('Values', *) FROM ${table} ORDER BY _block_number, _block_offset`,
    );
    statements.push(create.replace(/^CREATE TABLE \w+\./, 'CREATE TABLE '), ...insertStatements(table, rows));
  }
  await client.close();
  return statements;
}

export async function dumpStore(location: StoreLocation): Promise<string> {
  const statements = 'dataDir' in location ? dumpSqlite(location.dataDir) : await dumpClickHouse(location.clickhouse);
  return statements.map((statement) => statement + END).join('');
}

/** The location must be empty. */
export async function restoreStore(location: StoreLocation, dump: string): Promise<void> {
  if ('dataDir' in location) {
    new Database(join(location.dataDir, 'heddle.db')).exec(`BEGIN; ${dump} COMMIT; PRAGMA journal_mode = WAL`).close();
    return;
  }
  const { origin, username, password, pathname } = new URL(location.clickhouse);
  const server = createClient({ url: Object.assign(new URL(origin), { username, password }) });
  await server.command({ query: `CREATE DATABASE ${pathname.slice(1)}` });
  await server.close();
  // Rows that ClickHouse had not yet folded together stay apart.
  const clickhouse_settings = { optimize_on_insert: 0, async_insert: 0 } as const;
  const client = createClient({ url: location.clickhouse, clickhouse_settings });
  for (const query of dump.split(END).filter(Boolean)) await client.command({ query });
  await client.close();
}
