import sql, { type Sql } from 'sql-template-tag';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import type { CallValues, SpanStore } from '../../interfaces/span-store.ts';
import { listPossibleCallIds, withoutDeletedCalls } from '../../rules/span-events.ts';
import type { Connection } from '../connection.ts';
import { toJsonColumns } from '../engine/json-columns.ts';
import { findDeletedCalls } from '../erasure/deleted-calls.ts';
import { ensureProject } from '../projects.ts';
import { readCalls } from './read-calls.ts';

export function spanStore(db: Connection): SpanStore {
  const readPairs = async (query: Sql): Promise<[string, string][]> =>
    (await db.all<{ key: string; text: string }>(query)).map(({ key, text }) => [key, text]);
  return {
    findOwners: (projectId, ids) =>
      readPairs(sql`
        SELECT key, argMin(trace_id, (is_child, trace_id)) AS text FROM (
          SELECT id AS key, trace_id, 0 AS is_child FROM calls
          WHERE project_id = ${projectId} AND id IN (${ids}) AND trace_id IS NOT NULL
          UNION ALL SELECT assumeNotNull(parent_id) AS key, trace_id, 1 AS is_child FROM calls
          WHERE project_id = ${projectId} AND parent_id IN (${ids}) AND length(trace_id) = 32)
        GROUP BY key`),
    addEvents: async (projectId, events, now) => {
      const deleted = await findDeletedCalls(db, projectId, events.flatMap(listPossibleCallIds));
      await ensureProject(db, projectId, now);
      const rows = withoutDeletedCalls(events, deleted).map((event) => ({ ...event, project_id: projectId }));
      await db.insert('span_events', rows);
    },
    readEvents: (projectId, spanIds) =>
      db.all(sql`
        SELECT span_id, trace_id, id, sort_key, event FROM span_events
        WHERE project_id = ${projectId} AND span_id IN (${spanIds}) ORDER BY sort_key LIMIT 1 BY id`),
    readDumps: (projectId, callIds) =>
      readPairs(sql`
        SELECT id AS key, otel_dump AS text FROM calls
        WHERE project_id = ${projectId} AND id IN (${callIds}) AND otel_dump <> '' LIMIT 1 BY id`),
    replaceValues: (...args) => replaceValues(db, ...args),
  };
}

/** Of a verbatim column, keeps only the original of `kept`, in a text that sorts before any new one. */
function lowerVerbatim(column: Sql, kept: 'attributes' | 'summary'): Sql {
  return sql`${column} = if(JSONHas(${column}, ${kept}),
    concat(${` {"${kept}":`}, JSONExtractRaw(${column}, ${kept}), '}'), '')`;
}

/**
 * Of a call's rows the table keeps the greatest text in each column, and its engine takes no lightweight `UPDATE`. So a
 * mutation lowers the old texts, and a new row brings the new ones. An object after a space sorts before any other.
 * Between the two, the attributes and the summary must stay whole, since another request or a retry copies them.
 */
async function replaceValues(db: Connection, projectId: string, calls: CallValues[]): Promise<void> {
  const ids = calls.map(({ id }) => id);
  const stored = new Map((await readCalls(db, projectId, ids)).map((call) => [call.id, call]));
  await db.run(sql`
    ALTER TABLE calls UPDATE inputs = ' {}', output = '',
      ${lowerVerbatim(sql`verbatim_start`, 'attributes')}, ${lowerVerbatim(sql`verbatim_end`, 'summary')}
    WHERE project_id = ${projectId} AND id IN (${ids}) SETTINGS mutations_sync = 2`);
  const deleted = await findDeletedCalls(db, projectId, ids);
  const rows = calls.flatMap(({ id, inputs, output }) => {
    const call = stored.get(id);
    if (!call || deleted.has(id)) return [];
    // A verbatim column also covers the attributes or the summary, which stay as they are.
    const start = toJsonColumns({ inputs: stringifyJson(inputs), attributes: stringifyJson(call.attributes) });
    const end = toJsonColumns({ output: stringifyJson(output), summary: stringifyJson(call.summary) });
    const verbatim = { verbatim_start: start.verbatim, verbatim_end: end.verbatim };
    return [{ project_id: projectId, id, inputs: start.columns.inputs, output: end.columns.output, ...verbatim }];
  });
  await db.insert('calls', rows);
}
