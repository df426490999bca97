import sql from 'sql-template-tag';
import type { CallRecords } from '../../interfaces/erasure-store.ts';
import { type Connection, sqlList, parseList } from '../connection.ts';
import { selectItemIds } from './deleted-calls.ts';

/** Selects the object refs and file digests in the values of `calls AS c`, as a JSON list. */
export const ATTACHMENTS = sql`(
  SELECT json_group_array(DISTINCT atom)
  FROM json_tree('[' || c.inputs || ',' || c.output || ',' || c.attributes || ',' || c.summary || ']')
  WHERE type = 'text' AND (atom GLOB 'weave:///*/object/*'
    OR EXISTS (SELECT 1 FROM contents WHERE project_id = c.project_id AND kind = 'file' AND digest = atom)))`;

export function findWithDescendants(
  db: Connection,
  projectId: string,
  callIds: string[],
  { deletedToo }: { deletedToo: boolean },
): string[] {
  return db.column(sql`
    WITH RECURSIVE family (id) AS (
      SELECT value FROM json_each(${JSON.stringify(callIds)})
      UNION SELECT c.id FROM family CROSS JOIN calls AS c ON c.project_id = ${projectId} AND c.parent_id = family.id
      UNION SELECT d.id FROM family CROSS JOIN deleted_calls AS d INDEXED BY deleted_calls_by_parent
        ON d.project_id = ${projectId} AND d.parent_id = family.id WHERE ${Number(deletedToo)})
    SELECT id FROM family
    WHERE EXISTS (SELECT 1 FROM calls WHERE project_id = ${projectId} AND id = family.id)
      OR EXISTS (SELECT 1 FROM deleted_calls WHERE project_id = ${projectId} AND id = family.id)`);
}

export function readRecords(db: Connection, projectId: string, callIds: string[]): CallRecords {
  const itemIds = selectItemIds(projectId, callIds);
  const calls = sql`project_id = ${projectId} AND id IN ${sqlList(callIds)}`;
  const attachments = db.column<string>(sql`
    SELECT ${ATTACHMENTS} FROM calls AS c WHERE ${calls} UNION SELECT attachments FROM deleted_calls WHERE ${calls}`);
  return {
    items: db.number(sql`SELECT count(*) FROM (${itemIds})`),
    submissions: db.number(sql`SELECT count(*) FROM submissions WHERE item_id IN (${itemIds})`),
    feedback: db.all(sql`
      SELECT feedback_type, call_ref, count(*) AS rows FROM feedback INDEXED BY feedback_by_call
      WHERE project_id = ${projectId} AND call_id IN ${sqlList(callIds)} GROUP BY feedback_type, call_ref`),
    attachments: [...new Set(attachments.flatMap((list) => parseList(list)))],
  };
}
