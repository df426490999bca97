import sql from 'sql-template-tag';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import type { CallValues, StoredEvent } from '../../interfaces/span-store.ts';
import { listPossibleCallIds, withoutDeletedCalls } from '../../rules/span-events.ts';
import { type Connection, sqlList } from '../connection.ts';
import { findDeletedCalls } from '../erasure/deleted-calls.ts';
import { ensureProject } from '../projects.ts';

export function findOwners(db: Connection, projectId: string, ids: string[]): [string, string][] {
  const rows = db.all<{ id: string; owner: string | null }>(sql`
    SELECT wanted.value AS id, coalesce(
      (SELECT trace_id FROM calls WHERE project_id = ${projectId} AND id = wanted.value),
      (SELECT trace_id FROM calls INDEXED BY calls_by_parent
        WHERE project_id = ${projectId} AND parent_id = wanted.value AND length(trace_id) = 32 LIMIT 1)) AS owner
    FROM json_each(${JSON.stringify(ids)}) AS wanted`);
  return rows.flatMap(({ id, owner }): [string, string][] => (owner === null ? [] : [[id, owner]]));
}

export function addEvents(db: Connection, projectId: string, events: StoredEvent[], now: string): void {
  db.write(() => {
    const deleted = new Set(findDeletedCalls(db, projectId, events.flatMap(listPossibleCallIds)));
    for (const { span_id, trace_id, id, sort_key, event } of withoutDeletedCalls(events, deleted)) {
      db.run(sql`
        INSERT INTO span_events VALUES (${projectId}, ${span_id}, ${trace_id}, ${id}, ${sort_key}, ${event})
        ON CONFLICT DO NOTHING`);
    }
    ensureProject(db, projectId, now);
  });
}

export function readEvents(db: Connection, projectId: string, spanIds: string[]): StoredEvent[] {
  return db.all(sql`
    SELECT span_id, trace_id, id, sort_key, event FROM span_events
    WHERE project_id = ${projectId} AND span_id IN ${sqlList(spanIds)} ORDER BY sort_key`);
}

export function readDumps(db: Connection, projectId: string, callIds: string[]): [string, string][] {
  const rows = db.all<{ id: string; otel_dump: string }>(sql`
    SELECT id, otel_dump FROM calls WHERE project_id = ${projectId} AND id IN ${sqlList(callIds)} AND otel_dump IS NOT NULL`);
  return rows.map((row) => [row.id, row.otel_dump]);
}

export function replaceValues(db: Connection, projectId: string, calls: CallValues[]): void {
  db.write(() => {
    for (const { id, inputs, output } of calls) {
      db.run(sql`
        UPDATE calls SET inputs = ${stringifyJson(inputs)}, output = ${stringifyJson(output)}
        WHERE project_id = ${projectId} AND id = ${id}`);
    }
  });
}
