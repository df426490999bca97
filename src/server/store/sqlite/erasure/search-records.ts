import sql, { type Sql } from 'sql-template-tag';
import { isRef } from '../../../../domain/refs.ts';
import type { SearchedRecordKind, SearchMatch, TermSearch } from '../../interfaces/erasure-store.ts';
import type { Connection } from '../connection.ts';

const contents = (kind: string): Sql =>
  sql`SELECT project_id, digest AS id, NULL AS call_id, CAST(bytes AS TEXT) AS json FROM contents WHERE kind = ${kind}`;

const SEARCHED_RECORDS: Record<SearchedRecordKind, Sql> = {
  call: sql`SELECT project_id, id, id AS call_id,
    concat_ws('"', inputs, output, attributes, summary, exception, display_name) AS json FROM calls`,
  feedback: sql`SELECT project_id, id, call_id, payload AS json FROM feedback`,
  object: sql`SELECT project_id, object_id || ':' || digest AS id, NULL AS call_id, val AS json FROM objects
    WHERE deleted_at IS NULL`,
  row: contents('row'),
  table: contents('table'),
};

export function searchRecords(db: Connection, projectId: string, search: TermSearch): SearchMatch[] {
  const { kind, limit = Infinity } = search;
  const skipped = new Set<string | null>(search.exceptCallIds);
  const matches = new Map(search.terms.map((term) => [term, new Set<string>()]));
  const rows = db.iterate<{ id: string; call_id: string | null; json: string }>(
    sql`SELECT id, call_id, json FROM (${SEARCHED_RECORDS[kind]}) WHERE project_id = ${projectId}`,
  );
  for (const { id, call_id: callId, json } of rows) {
    if (skipped.has(callId)) continue;
    for (const quoted of json.split('"')) {
      for (const term of isRef(quoted) ? quoted.split(/[/:]/) : [quoted]) {
        const ids = matches.get(term);
        if (ids && ids.size < limit) ids.add(id);
      }
    }
  }
  return [...matches].flatMap(([term, ids]) => Array.from(ids, (id) => ({ term, id })));
}
