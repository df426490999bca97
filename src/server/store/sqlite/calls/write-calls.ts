import sql, { type Sql } from 'sql-template-tag';
import type { CallEnd, IdentifiedStart } from '../../../../domain/calls/call.ts';
import { groupBy } from '../../../../domain/group-by.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import { type CallEvent, eventCallId } from '../../interfaces/call-store.ts';
import type { Connection } from '../connection.ts';
import { writeInBatch } from '../engine/batches.ts';
import { isWatched, logCallChange } from '../engine/plain-tables.ts';
import { findDeletedCalls, restoreDeletedCalls } from '../erasure/deleted-calls.ts';
import { ensureProject } from '../projects.ts';

const CALLS_PER_STEP = 250;

const START_COLUMNS = sql`trace_id, parent_id, op_name, thread_id, turn_id, started_at,
  wb_user_id, wb_run_id, wb_run_step, attributes, inputs, otel_dump`;
const END_COLUMNS = sql`ended_at, wb_run_step_end, exception, summary, output`;

function startValues(start: IdentifiedStart, userId: string): Sql {
  return sql`${start.trace_id}, ${start.parent_id ?? null}, ${start.op_name},
    ${start.thread_id ?? null}, ${start.turn_id ?? null}, ${start.started_at},
    ${userId}, ${start.wb_run_id ?? null}, ${start.wb_run_step ?? null},
    ${stringifyJson(start.attributes)}, ${stringifyJson(start.inputs)},
    ${start.otel_dump ? stringifyJson(start.otel_dump) : null}`;
}

function endValues(end: CallEnd | undefined): Sql {
  return sql`${end?.ended_at ?? null}, ${end?.wb_run_step_end ?? null}, ${end?.exception ?? null},
    ${stringifyJson(end?.summary ?? {})}, ${stringifyJson(end?.output ?? null)}`;
}

function insertNew(start: IdentifiedStart, end: CallEnd | undefined, userId: string, batchId: number): Sql {
  return sql`
    INSERT INTO calls (project_id, id, batch_id, display_name, ${START_COLUMNS}, ${END_COLUMNS})
    VALUES (${start.project_id}, ${start.id}, ${batchId}, ${end?.display_name ?? start.display_name ?? null},
      ${startValues(start, userId)}, ${endValues(end)})
    ON CONFLICT DO NOTHING`;
}

function withoutDeleted(db: Connection, events: CallEvent[]): CallEvent[] {
  return [...groupBy(events, ({ start, end }) => (start ?? end)?.project_id)].flatMap(([projectId = '', ofProject]) => {
    const deleted = new Set(findDeletedCalls(db, projectId, ofProject.map(eventCallId)));
    return ofProject.filter((event) => !deleted.has(eventCallId(event)));
  });
}

/** Only the first start and the first end of a call are kept, so that a repeated batch changes nothing. */
export function recordCalls(db: Connection, events: CallEvent[], { userId, now }: ActorAndTime): void {
  db.write(() => {
    for (const { start, end } of withoutDeleted(db, events)) {
      if (start && db.run(insertNew(start, end, userId, 0)) > 0) continue;
      if (start) {
        // If an unfinished import also has this call, a failure of that import must not delete it.
        db.run(
          sql`UPDATE calls SET batch_id = 0 WHERE project_id = ${start.project_id} AND id = ${start.id} AND batch_id > 0`,
        );
        db.run(sql`
          UPDATE calls SET (${START_COLUMNS}) = (${startValues(start, userId)}),
            display_name = coalesce(display_name, ${start.display_name ?? null})
          WHERE project_id = ${start.project_id} AND id = ${start.id} AND started_at IS NULL`);
      }
      if (end) {
        const name = end.display_name ?? null;
        db.run(sql`
          INSERT INTO calls (project_id, id, display_name, ${END_COLUMNS})
          VALUES (${end.project_id}, ${end.id}, ${name}, ${endValues(end)})
          ON CONFLICT DO UPDATE SET (${END_COLUMNS}) = (${endValues(end)}), display_name = coalesce(${name}, display_name)
            WHERE ended_at IS NULL`);
      }
    }
    for (const projectId of new Set(events.flatMap(({ start }) => start?.project_id ?? [])))
      ensureProject(db, projectId, now);
    for (const [project_id = '', ofProject] of groupBy(events, ({ start, end }) => (start ?? end)?.project_id))
      logCallChange(db, {
        project_id,
        queue_id: '',
        cause: 'call',
        call_ids: ofProject.map(eventCallId),
        created_at: now,
      });
  });
}

export function renameCall(db: Connection, projectId: string, id: string, displayName: string): void {
  db.write(() =>
    db.run(sql`
      INSERT INTO calls (project_id, id, display_name) SELECT ${projectId}, ${id}, ${displayName}
      WHERE NOT EXISTS (SELECT 1 FROM deleted_calls WHERE project_id = ${projectId} AND id = ${id})
      ON CONFLICT DO UPDATE SET display_name = excluded.display_name`),
  );
}

export function importScope(projectId: string): string {
  return `calls of ${projectId}`;
}

export function discardImportedCalls(db: Connection, batchId: number): number {
  return db.run(sql`
    DELETE FROM calls WHERE seq IN
      (SELECT seq FROM calls WHERE batch_id = ${batchId} AND batch_id > 0 LIMIT ${CALLS_PER_STEP})`);
}

export function importCalls(
  db: Connection,
  projectId: string,
  chunks: AsyncIterable<(CallEvent & { start: IdentifiedStart })[]>,
  { userId, now }: ActorAndTime,
): Promise<{ added: number; duplicates: number }> {
  let seen = 0;
  let added = 0;
  const revived: string[] = [];
  let batchId = 0;
  return writeInBatch(db, {
    scope: importScope(projectId),
    write: async (batch) => {
      batchId = batch.id;
      for await (const chunk of chunks) {
        seen += chunk.length;
        revived.push(...findDeletedCalls(db, projectId, chunk.map(eventCallId)));
        const inserts = chunk.map(({ start, end }) => insertNew(start, end, userId, batch.id));
        await batch.each(inserts, (insert) => (added += db.run(insert)));
      }
    },
    publish: () => {
      if (revived.length > 0) restoreDeletedCalls(db, projectId, revived, now);
      if (added > 0) ensureProject(db, projectId, now);
      const call_ids = isWatched(db, projectId)
        ? db.column<string>(sql`SELECT id FROM calls WHERE batch_id = ${batchId} AND batch_id > 0`)
        : [];
      logCallChange(db, { project_id: projectId, queue_id: '', cause: 'call', call_ids, created_at: now });
      return { added, duplicates: seen - added };
    },
    discardSome: (id) => discardImportedCalls(db, id),
  });
}
