import sql from 'sql-template-tag';
import { splitIntoChunks } from '../../chunks.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { CallRecords } from '../../interfaces/erasure-store.ts';
import type { Connection } from '../connection.ts';
import { visibleFeedback } from '../feedback/visible-feedback.ts';
import { IDS_PER_STATEMENT } from './deleted-calls.ts';

/** Selects the object refs and file digests in the values of a row of `calls`. */
export const ATTACHMENTS = sql`arrayFilter(
  text -> startsWith(text, 'weave:///') OR text IN (SELECT digest FROM contents WHERE kind = 'file'),
  arrayDistinct(extractAll(concat(inputs, output, attributes, summary), '"(weave:///[^"]+/object/[^"]+|[A-Za-z0-9]{43})"')))`;

export async function findWithDescendants(
  db: Connection,
  projectId: string,
  callIds: string[],
  { deletedToo }: { deletedToo: boolean },
): Promise<string[]> {
  const find = async (column: 'id' | 'parent_id', values: string[], deleted: boolean): Promise<string[]> => {
    const found: string[][] = [];
    for (const some of splitIntoChunks(values, IDS_PER_STATEMENT)) {
      const matching = sql`project_id = ${projectId} AND ${column === 'id' ? sql`id` : sql`parent_id`} IN (${some})`;
      found.push(
        await db.column<string>(sql`
          SELECT id FROM calls WHERE ${matching} UNION ALL SELECT id FROM deleted_calls WHERE ${matching} AND ${deleted}`),
      );
    }
    return found.flat();
  };
  const family = new Set(await find('id', callIds, true));
  for (let parents = callIds; parents.length > 0;) {
    parents = [...new Set(await find('parent_id', parents, deletedToo))].filter((id) => !family.has(id));
    for (const id of parents) family.add(id);
  }
  return [...family];
}

export async function readRecords(db: Connection, projectId: string, callIds: string[]): Promise<CallRecords> {
  const calls = sql`project_id = ${projectId} AND id IN (${callIds})`;
  const ofCalls = sql`project_id = ${projectId} AND call_id IN (${callIds})`;
  const [items, submissions, feedback, attachments] = await Promise.all([
    db.number(sql`SELECT count() FROM annotation_queue_items WHERE ${ofCalls}`),
    db.number(sql`SELECT sum(length(submission_ids)) FROM ${PROGRESS} WHERE ${ofCalls}`),
    db.all<CallRecords['feedback'][number]>(sql`
      SELECT feedback_type, call_ref, count() AS rows FROM ${visibleFeedback(projectId, sql`call_id IN (${callIds})`)}
      GROUP BY feedback_type, call_ref`),
    db.column<string>(sql`
      SELECT DISTINCT arrayJoin(attachments) FROM (
        SELECT ${ATTACHMENTS} AS attachments FROM calls WHERE ${calls}
        UNION ALL SELECT attachments FROM deleted_calls WHERE ${calls} AND id NOT IN (SELECT id FROM deleted_calls WHERE ${calls} AND erased))`),
  ]);
  return { items, submissions, feedback, attachments };
}
