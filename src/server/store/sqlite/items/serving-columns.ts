// An item's row holds what follows from its queue's settings, so that claims can find it through an index.
import sql, { type Sql } from 'sql-template-tag';
import { sameSlotSettings } from '../../../../domain/queues/item-slots.ts';
import { type Queue, toQueueKey } from '../../../../domain/queues/queue.ts';
import { isInQueueOverlapSql, serveKeySql } from '../../query/serving.ts';
import type { Connection } from '../connection.ts';
import { isActiveItemInQueue } from './read-items.ts';

/** Counts the slots of a row of `annotation_queue_items` or `item_tallies`. */
export function slotsSql(annotatorsPerItem: Sql | number): Sql {
  return sql`iif(gold, 0, iif(single, 1, ${annotatorsPerItem}) + tied)`;
}

function writeServingColumns(db: Connection, queue: Queue, afterPosition: number): void {
  db.run(sql`
    UPDATE annotation_queue_items SET serve_key = ${serveKeySql(queue, sql`position`)},
      single = NOT ${isInQueueOverlapSql(queue, sql`position`)}
    WHERE queue_id = ${queue.id} AND position > ${afterPosition}`);
}

/** Call this in the transaction that inserts the items beyond `afterPosition`. */
export function prepareNewItems(db: Connection, queue: Queue, afterPosition: number): void {
  if (queue.order !== 'added' || queue.overlap_share < 1) writeServingColumns(db, queue, afterPosition);
}

/** Adds the `count` items beyond `afterPosition`, which nobody has seen yet, to the queue's tallies. */
export function tallyNewItems(db: Connection, queue: Queue, afterPosition: number, count: number): void {
  const singles =
    queue.overlap_share === 1
      ? 0
      : db.number(
          sql`SELECT total(single) FROM annotation_queue_items WHERE queue_id = ${queue.id} AND position > ${afterPosition}`,
        );
  for (const [single, items] of [count - singles, singles].entries()) {
    if (items === 0) continue;
    db.run(sql`
      INSERT INTO item_tallies VALUES (${queue.id}, 0, 0, 0, ${single}, 0, 0, ${items})
      ON CONFLICT DO UPDATE SET items = items + excluded.items`);
  }
}

/** Call this in the transaction that changes the queue. It also reaches the items of an unfinished add. */
export function applySettingsToItems(db: Connection, before: Queue, after: Queue): void {
  if (!sameSlotSettings(before, after) && before.tie_break)
    db.run(sql`UPDATE annotation_queue_items SET tied = 0 WHERE queue_id = ${after.id} AND tied`);
  if (after.order === before.order && after.overlap_share === before.overlap_share) return;
  writeServingColumns(db, after, 0);
  db.run(sql`DELETE FROM item_tallies WHERE queue_id = ${after.id}`);
  db.run(sql`
    INSERT INTO item_tallies SELECT queue_id, completions, skipped, worked, single, tied, gold, count(*)
    FROM annotation_queue_items AS i WHERE ${isActiveItemInQueue(toQueueKey(after))}
    GROUP BY completions, skipped, worked, single, tied, gold`);
}
