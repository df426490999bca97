// An item's row holds what follows from its queue's settings, so that claims can find it through an index.
import sql from 'sql-template-tag';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { serveKeySql } from '../../query/serving.ts';
import type { Connection } from '../connection.ts';

function writeServeKeys(db: Connection, queue: Queue, afterPosition: number): void {
  db.run(sql`
    UPDATE annotation_queue_items SET serve_key = ${serveKeySql(queue, sql`position`)}
    WHERE queue_id = ${queue.id} AND position > ${afterPosition}`);
}

/** Call this in the transaction that inserts the items beyond `afterPosition`. */
export function prepareNewItems(db: Connection, queue: Queue, afterPosition: number): void {
  if (queue.order !== 'added') writeServeKeys(db, queue, afterPosition);
}

/** Call this in the transaction that changes the queue. It also reaches the items of an unfinished add. */
export function applySettingsToItems(db: Connection, before: Queue, after: Queue): void {
  if (after.order !== before.order) writeServeKeys(db, after, 0);
}
