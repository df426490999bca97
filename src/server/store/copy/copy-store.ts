import { createHash } from 'node:crypto';
import sql, { raw, type Sql } from 'sql-template-tag';
import { Connection as Target } from '../clickhouse/connection.ts';
import { BEGUN, FINISHED, writeCopyMark, readCopyMarks } from '../clickhouse/engine/copy-marks.ts';
import { migrate as migrateTarget } from '../clickhouse/migrate.ts';
import { databaseFile, Connection as Source } from '../sqlite/connection.ts';
import { migrate as migrateSource } from '../sqlite/migrate.ts';
import { sqliteStoreExists } from '../sqlite/engine/snapshot.ts';
import type { ClickHouseLocation, SqliteLocation } from '../store.ts';
import { COPIED_TABLES, type CopiedTable, type Row } from './tables.ts';

const ROWS_PER_STEP = 20_000;
const BYTES_PER_INSERT = 16_000_000;

export interface CopyReport {
  /** These are the row counts by table, which are the same in both stores. */
  counts: Record<string, number>;
  /** If true, the SQLite store was written to after the copied snapshot. */
  changedSince: boolean;
}

/**
 * Copies a snapshot of the SQLite store. A second run resumes where the first stopped, and copies again what has
 * changed.
 */
export async function copyStore(
  from: SqliteLocation,
  to: ClickHouseLocation,
  onStep: (step: string) => void,
): Promise<CopyReport> {
  if (!sqliteStoreExists(from)) throw new Error('There is no Heddle data in that folder; check --data.');
  const source = new Source(databaseFile(from));
  const target = new Target(to);
  try {
    migrateSource(source);
    await migrateTarget(target, to);
    const version = source.number(sql`PRAGMA data_version`);
    source.run(sql`BEGIN`);
    const marks = await beginCopy(source, target);
    const copy = { source, target, marks, onStep };
    if (!marks.has(FINISHED)) for (const table of COPIED_TABLES) await copyTable(copy, table);
    const counts = await verifyRowCounts(copy);
    await writeCopyMark(target, FINISHED, '');
    source.run(sql`COMMIT`);
    return { counts, changedSince: source.number(sql`PRAGMA data_version`) !== version };
  } finally {
    source.database.close();
    await target.close();
  }
}

interface Copy {
  source: Source;
  target: Target;
  marks: Map<string, string>;
  onStep: (step: string) => void;
}

/** A store is identified by its first project. */
async function beginCopy(source: Source, target: Target): Promise<Map<string, string>> {
  const identity = JSON.stringify(source.all(sql`SELECT * FROM projects ORDER BY created_at, id LIMIT 1`));
  const marks = await readCopyMarks(target);
  if (marks.get(BEGUN) === identity) return marks;
  const used = await target.number(sql`SELECT (SELECT count() FROM projects) + (SELECT count() FROM accounts)`);
  if (used > 0 || marks.size > 0) throw new Error('That database holds other data; copy into a new one.');
  await writeCopyMark(target, BEGUN, identity);
  return marks;
}

async function copyTable(copy: Copy, table: CopiedTable): Promise<void> {
  if (!table.deduplicates) return copyStep(copy, table, table.name, table.select);
  const last = copy.source.number(sql`SELECT max(rowid) FROM ${raw(table.name)}`);
  for (let done = 0; done < last; done += ROWS_PER_STEP) {
    const rows = sql`SELECT * FROM (${table.select}) WHERE seq > ${done} AND seq <= ${done + ROWS_PER_STEP}`;
    await copyStep(copy, table, `${table.name} from ${done + 1}`, rows);
  }
}

async function copyStep(
  { source, target, marks, onStep }: Copy,
  table: CopiedTable,
  step: string,
  select: Sql,
): Promise<void> {
  /** Returns a fingerprint of the rows. */
  const read = async (take?: (rows: Row[]) => Promise<void>): Promise<string> => {
    const hash = createHash('sha256');
    let rows: Row[] = [];
    let bytes = 0;
    for (const stored of source.iterate<Row>(select)) {
      const row = convertRow(table, stored);
      const text = JSON.stringify(row);
      hash.update(text);
      rows.push(row);
      if ((bytes += text.length) < BYTES_PER_INSERT) continue;
      await take?.(rows);
      [rows, bytes] = [[], 0];
    }
    await take?.(rows);
    return hash.digest('hex');
  };
  if (marks.has(step) && marks.get(step) === (await read())) return;
  if (!table.deduplicates) {
    await writeCopyMark(target, step, 'emptied');
    await target.run(sql`TRUNCATE TABLE ${raw(table.name)}`);
  }
  await writeCopyMark(target, step, await read((rows) => target.insert(table.name, rows)));
  onStep(step);
}

function convertRow(table: CopiedTable, stored: Row): Row {
  const row = { ...stored };
  for (const name of table.json ?? []) if (typeof row[name] === 'string') row[name] = JSON.parse(row[name]);
  return table.change?.(row) ?? row;
}

async function verifyRowCounts({ source, target, marks }: Copy): Promise<Record<string, number>> {
  const counts: Record<string, number> = {};
  for (const { name, select, deduplicates: folds } of COPIED_TABLES) {
    const here = source.number(sql`SELECT count(*) FROM (${select})`);
    const there = await target.number(sql`SELECT count() FROM ${raw(folds ? `${name} FINAL` : name)}`);
    if (here !== there) {
      const cause = marks.has(FINISHED) ? ' An earlier copy finished, and one of the two has changed since.' : '';
      throw new Error(
        `${name} has ${here} rows in SQLite and ${there} in ClickHouse.${cause} Copy into a new database.`,
      );
    }
    counts[name] = here;
  }
  return counts;
}
