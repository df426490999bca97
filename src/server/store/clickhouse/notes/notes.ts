import sql, { type Sql } from 'sql-template-tag';
import { ANSWER_PREFIX, NOTE_TYPE } from '../../../../domain/feedback/feedback.ts';
import { nameInRef } from '../../../../domain/refs.ts';
import type { NoteStore, WrittenRow } from '../../interfaces/note-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { parseObject } from '../../sql/call-row.ts';
import { type Connection, pagingClause } from '../connection.ts';
import { visibleFeedback } from '../feedback/visible-feedback.ts';
import { isInQueue } from '../items/item-states.ts';

const ORIGINAL_PAYLOAD = sql`if(verbatim = '', payload, JSONExtractString(verbatim, 'payload'))`;

function queueFeedback(queue: QueueKey): Sql {
  return visibleFeedback(queue.project_id, sql`queue_id = ${queue.queue_id}`);
}

export function noteStore(db: Connection): NoteStore {
  return {
    countTags: (queue, scorerRef, limit) =>
      db.all(sql`
        SELECT JSONExtractString(entry) AS tag, toUInt32(count()) AS count
        FROM ${queueFeedback(queue)} ARRAY JOIN JSONExtractArrayRaw(payload, 'value') AS entry
        WHERE feedback_type = ${ANSWER_PREFIX + nameInRef(scorerRef)} AND startsWith(entry, '"')
        GROUP BY tag ORDER BY count DESC, tag ${pagingClause({ limit })}`),
    listAnsweredScorers: (queue) =>
      db.column(sql`SELECT DISTINCT annotation_ref FROM feedback WHERE ${isInQueue(queue)} AND annotation_ref != ''`),
    async readWritten(queue, scorerRefs, limit) {
      const rows = await db.all<Omit<WrittenRow, 'payload'> & { written: string }>(sql`
        SELECT item_id, call_id, position, annotator_id, scorer_ref, written
        FROM (SELECT id AS item_id, call_id, position FROM annotation_queue_items
          WHERE ${isInQueue(queue)} AND deleted_at IS NULL) AS i
        JOIN (SELECT call_id, wb_user_id AS annotator_id, annotation_ref AS scorer_ref, ${ORIGINAL_PAYLOAD} AS written
          FROM ${queueFeedback(queue)} WHERE feedback_type = ${NOTE_TYPE} OR annotation_ref IN (${scorerRefs})) AS f
        USING call_id ${pagingClause({ limit })}`);
      return rows.map(({ written, ...row }) => ({ ...row, payload: parseObject(written) }));
    },
  };
}
