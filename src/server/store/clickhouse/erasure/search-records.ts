import { createHash } from 'node:crypto';
import sql, { empty, type Sql } from 'sql-template-tag';
import type { SearchedRecordKind, SearchMatch, TermSearch } from '../../interfaces/erasure-store.ts';
import type { Connection } from '../connection.ts';
import { visibleFeedback } from '../feedback/visible-feedback.ts';

function selectSearchedRecords(projectId: string, kind: SearchedRecordKind): Sql {
  switch (kind) {
    case 'call':
      return sql`SELECT id, id AS call_id,
        concat(inputs, output, attributes, summary, '"', ifNull(exception, ''), '"', ifNull(display_name, '')) AS json
        FROM calls WHERE project_id = ${projectId}`;
    case 'feedback':
      return sql`SELECT id, call_id, payload AS json FROM ${visibleFeedback(projectId)}`;
    case 'object':
      return sql`SELECT concat(object_id, ':', digest) AS id, '' AS call_id, val AS json FROM objects
        WHERE project_id = ${projectId} AND deleted_at IS NULL`;
    case 'row':
    case 'table':
      return sql`SELECT digest AS id, '' AS call_id, base64Decode(base64) AS json FROM contents FINAL
        WHERE project_id = ${projectId} AND kind = ${kind}`;
  }
}

/** The terms are sent as hashes, since ClickHouse keeps a log of its queries. */
export async function searchRecords(db: Connection, projectId: string, search: TermSearch): Promise<SearchMatch[]> {
  const { kind, terms, exceptCallIds = [], limit } = search;
  const byHash = new Map(terms.map((term) => [createHash('sha256').update(term).digest('base64'), term]));
  const rows = await db.all<{ hash: string; id: string }>(sql`
    SELECT DISTINCT base64Encode(SHA256(term)) AS hash, id FROM (${selectSearchedRecords(projectId, kind)})
    ARRAY JOIN arrayFlatten(arrayMap(
      quoted -> if(startsWith(quoted, 'weave:///'), splitByRegexp('[/:]', quoted), [quoted]), splitByChar('"', json))) AS term
    WHERE call_id NOT IN (${exceptCallIds}) AND hash IN (${[...byHash.keys()]})
    ${limit ? sql`LIMIT ${limit} BY hash` : empty}`);
  return rows.map(({ hash, id }) => ({ term: byHash.get(hash) ?? '', id }));
}
