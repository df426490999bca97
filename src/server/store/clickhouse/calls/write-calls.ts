import sql from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import type { CallEnd, IdentifiedStart } from '../../../../domain/calls/call.ts';
import { groupBy } from '../../../../domain/group-by.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import { type CallEvent, eventCallId } from '../../interfaces/call-store.ts';
import type { Connection } from '../connection.ts';
import { toJsonColumns } from '../engine/json-columns.ts';
import { isWatched, logCallChange } from '../engine/plain-tables.ts';
import { findDeletedCalls, restoreDeletedCalls } from '../erasure/deleted-calls.ts';
import { ensureProject } from '../projects.ts';

const IDS_PER_QUERY = 5000;
const CALLS_PER_INSERT = 20_000;
const BYTES_PER_INSERT = 16_000_000;

/** ClickHouse's times span the years 1900 to 2299. */
export function storableTime(time: string): string {
  return ['1900-01-01T00:00:00Z', time, '2299-12-31T00:00:00Z'].sort()[1] ?? time;
}

function startColumns({ inputs, attributes, otel_dump: dump, ...start }: IdentifiedStart, userId: string): object {
  const { columns, verbatim } = toJsonColumns({ inputs: stringifyJson(inputs), attributes: stringifyJson(attributes) });
  const stored = { started_at: storableTime(start.started_at), otel_dump: dump ? stringifyJson(dump) : '' };
  return { ...start, ...columns, ...stored, verbatim_start: verbatim, wb_user_id: userId };
}

function endColumns({ output = null, summary, display_name: name, ...end }: CallEnd): object {
  const { columns, verbatim } = toJsonColumns({ output: stringifyJson(output), summary: stringifyJson(summary) });
  const stored = { ended_at: storableTime(end.ended_at), verbatim_end: verbatim };
  return { ...end, ...columns, ...stored, ...(name != null && { display_name: name }) };
}

interface KnownCall {
  id: string;
  started: boolean;
  ended: boolean;
  display_name: string | null;
}

async function readKnownCalls(db: Connection, projectId: string, ids: string[]): Promise<Map<string, KnownCall>> {
  const known = new Map<string, KnownCall>();
  for (const some of splitIntoChunks([...new Set(ids)], IDS_PER_QUERY)) {
    const rows = await db.all<KnownCall>(sql`
      SELECT id, toBool(started_at IS NOT NULL) AS started, toBool(ended_at IS NOT NULL) AS ended, display_name
      FROM calls FINAL WHERE project_id = ${projectId} AND id IN (${some})`);
    for (const row of rows) known.set(row.id, row);
  }
  return known;
}

/**
 * Only the first start and the first end of a call are kept. Repeats that race past this check are merged into one call
 * by the table.
 */
export async function recordCalls(db: Connection, events: CallEvent[], { userId, now }: ActorAndTime): Promise<void> {
  for (const [projectId = '', ofProject] of groupBy(events, ({ start, end }) => (start ?? end)?.project_id)) {
    const ids = ofProject.map(eventCallId);
    const [known, deleted] = await Promise.all([
      readKnownCalls(db, projectId, ids),
      findDeletedCalls(db, projectId, ids),
      ofProject.some(({ start }) => start) && ensureProject(db, projectId, now),
    ]);
    const rows = Array.from(groupBy(ofProject, eventCallId), ([id, ofCall]) => {
      if (deleted.has(id)) return [];
      const before = known.get(id);
      const start = before?.started ? undefined : ofCall.find((event) => event.start)?.start;
      const end = before?.ended ? undefined : ofCall.find((event) => event.end)?.end;
      const named = start && { ...start, display_name: before?.display_name == null ? start.display_name : null };
      return (start ?? end) ? [{ ...(named && startColumns(named, userId)), ...(end && endColumns(end)) }] : [];
    });
    await db.insert('calls', rows.flat());
    await logCallChange(db, { project_id: projectId, queue_id: '', cause: 'call', call_ids: ids, created_at: now });
  }
}

export async function renameCall(db: Connection, projectId: string, id: string, displayName: string): Promise<void> {
  if ((await findDeletedCalls(db, projectId, [id])).has(id)) return;
  await db.insert('calls', [{ project_id: projectId, id, display_name: displayName }]);
}

/** The calls wait in `staged_calls` until the last has arrived. One statement then moves them to `calls`. */
export async function importCalls(
  db: Connection,
  projectId: string,
  chunks: AsyncIterable<(CallEvent & { start: IdentifiedStart })[]>,
  { userId, now }: ActorAndTime,
): Promise<{ added: number; duplicates: number }> {
  const batchId = uuid();
  let seen = 0;
  try {
    let rows: object[] = [];
    let bytes = 0;
    for await (const chunk of chunks) {
      for (const { start, end } of chunk) {
        const row = { ...startColumns(start, userId), ...(end && endColumns(end)), batch_id: batchId, line: seen++ };
        rows.push(row);
        for (const value of Object.values(row)) bytes += typeof value === 'string' ? value.length : 0;
      }
      if (rows.length < CALLS_PER_INSERT && bytes < BYTES_PER_INSERT) continue;
      await db.insert('staged_calls', rows);
      rows = [];
      bytes = 0;
    }
    await db.insert('staged_calls', rows);
    const staged = sql`FROM staged_calls WHERE batch_id = ${batchId}`;
    const fresh = sql`${staged} AND id NOT IN (SELECT id FROM calls WHERE project_id = ${projectId} AND id IN (SELECT id ${staged}))`;
    const added = await db.number(sql`SELECT uniqExact(id) ${fresh}`);
    if (added > 0) {
      await ensureProject(db, projectId, now);
      const call_ids = (await isWatched(db, projectId)) ? await db.column<string>(sql`SELECT id ${fresh}`) : [];
      await db.run(
        sql`INSERT INTO calls SELECT * EXCEPT (batch_id, line, staged_at) ${fresh} ORDER BY id, line LIMIT 1 BY id`,
      );
      await logCallChange(db, { project_id: projectId, queue_id: '', cause: 'call', call_ids, created_at: now });
    }
    const revived = sql`SELECT DISTINCT id FROM deleted_calls WHERE project_id = ${projectId} AND id IN (SELECT id ${staged})`;
    await restoreDeletedCalls(db, projectId, await db.column(revived), now);
    return { added, duplicates: seen - added };
  } finally {
    // If this fails too, the table's TTL removes the staged rows.
    await db.run(sql`ALTER TABLE staged_calls DROP PARTITION ${batchId}`).catch(() => undefined);
  }
}
