import { createHash } from 'node:crypto';
import sql, { empty, type Sql } from 'sql-template-tag';
import type { HolderKind, Holding, PieceSearch } from '../../interfaces/erasure-store.ts';
import type { Connection } from '../connection.ts';
import { visibleFeedback } from '../feedback/visible-feedback.ts';

function selectHolders(projectId: string, kind: HolderKind): Sql {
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

/** The pieces are sent as hashes, since ClickHouse keeps a log of its queries. */
export async function findHolders(db: Connection, projectId: string, search: PieceSearch): Promise<Holding[]> {
  const { kind, pieces, exceptCallIds = [], limit } = search;
  const byHash = new Map(pieces.map((piece) => [createHash('sha256').update(piece).digest('base64'), piece]));
  const rows = await db.all<{ hash: string; id: string }>(sql`
    SELECT DISTINCT base64Encode(SHA256(piece)) AS hash, id FROM (${selectHolders(projectId, kind)})
    ARRAY JOIN arrayFlatten(arrayMap(
      quoted -> if(startsWith(quoted, 'weave:///'), splitByRegexp('[/:]', quoted), [quoted]), splitByChar('"', json))) AS piece
    WHERE call_id NOT IN (${exceptCallIds}) AND hash IN (${[...byHash.keys()]})
    ${limit ? sql`LIMIT ${limit} BY hash` : empty}`);
  return rows.map(({ hash, id }) => ({ piece: byHash.get(hash) ?? '', id }));
}
