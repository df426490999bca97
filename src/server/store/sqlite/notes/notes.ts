import sql, { type Sql } from 'sql-template-tag';
import { NOTE_TYPE } from '../../../../domain/feedback/feedback.ts';
import type { TagCount, WrittenRow } from '../../interfaces/note-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { parseObject } from '../../sql/call-row.ts';
import { type Connection, pagingClause, sqlList } from '../connection.ts';
import { isActiveItemInQueue } from '../items/read-items.ts';

/** This reads one range of an index, which holds the payloads too. */
export function countTags(db: Connection, queue: QueueKey, scorerRef: string, limit: number): TagCount[] {
  // The refs of all versions sort between "NAME:" and "NAME;".
  const stem = scorerRef.slice(0, scorerRef.lastIndexOf(':'));
  return db.all(sql`
    SELECT entry.value AS tag, count(*) AS count
    FROM feedback AS f INDEXED BY feedback_by_queue, json_each(f.payload, '$.value') AS entry
    WHERE f.queue_id = ${queue.queue_id} AND f.annotation_ref > ${`${stem}:`} AND f.annotation_ref < ${`${stem};`}
      AND entry.type = 'text' AND typeof(entry.key) = 'integer'
    GROUP BY entry.value ORDER BY count DESC, tag LIMIT ${limit}`);
}

/** This steps from scorer to scorer through the index, so its time does not grow with the number of answers. */
export function listAnsweredScorers(db: Connection, queue: QueueKey): string[] {
  const findNext = (ref: string): string | undefined =>
    db.column<string>(sql`
      SELECT annotation_ref FROM feedback INDEXED BY feedback_by_queue
      WHERE queue_id = ${queue.queue_id} AND annotation_ref > ${ref} ORDER BY annotation_ref LIMIT 1`)[0];
  const refs: string[] = [];
  for (let ref = findNext(''); ref !== undefined; ref = findNext(ref)) refs.push(ref);
  return refs;
}

export function readWritten(db: Connection, queue: QueueKey, scorerRefs: string[], limit: number | null): WrittenRow[] {
  const select = (condition: Sql): Sql => sql`
    SELECT i.id AS item_id, i.call_id, i.position, f.wb_user_id AS annotator_id, f.annotation_ref AS scorer_ref, f.payload
    FROM feedback AS f INDEXED BY feedback_by_queue CROSS JOIN annotation_queue_items AS i ON i.call_id = f.call_id
    WHERE f.queue_id = ${queue.queue_id} AND ${condition} AND ${isActiveItemInQueue(queue)}`;
  return db
    .all<Omit<WrittenRow, 'payload'> & { payload: string }>(
      sql`${select(sql`f.annotation_ref IS NULL AND f.feedback_type = ${NOTE_TYPE}`)}
      UNION ALL ${select(sql`f.annotation_ref IN ${sqlList(scorerRefs)}`)} ${pagingClause({ limit })}`,
    )
    .map((row) => ({ ...row, payload: parseObject(row.payload) }));
}
