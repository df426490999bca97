import sql, { type Sql } from 'sql-template-tag';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, sqlList } from '../connection.ts';
import { dropClaims, updateItemSummaries } from '../work/progress.ts';
import { REQUEUED } from '../work/slot-changes.ts';
import { readItemsById } from './read-items.ts';

function changeItems(
  db: Connection,
  queue: QueueKey,
  itemIds: string[],
  which: 'listed' | 'removed',
  change: (ids: string[], list: Sql) => void,
): number {
  return db.write(() => {
    const ids = readItemsById(db, queue, [...new Set(itemIds)])
      .filter((item) => (item.deleted_at === null) === (which === 'listed'))
      .map((item) => item.id);
    change(ids, sqlList(ids));
    return ids.length;
  });
}

export function removeItems(db: Connection, queue: QueueKey, itemIds: string[], now: string): number {
  return changeItems(db, queue, itemIds, 'listed', (_, list) => {
    db.run(sql`UPDATE annotation_queue_items SET deleted_at = ${now}, updated_at = ${now} WHERE id IN ${list}`);
    dropClaims(db, sql`item_id IN ${list}`);
  });
}

export function restoreItems(db: Connection, queue: QueueKey, itemIds: string[], now: string): number {
  return db.write(() => {
    const withCall = db.column<string>(sql`
      SELECT id FROM annotation_queue_items AS i WHERE id IN ${sqlList(itemIds)}
        AND NOT EXISTS (SELECT 1 FROM deleted_calls WHERE project_id = i.project_id AND id = i.call_id)`);
    return changeItems(db, queue, withCall, 'removed', (_, list) => {
      db.run(sql`UPDATE annotation_queue_items SET deleted_at = NULL, updated_at = ${now} WHERE id IN ${list}`);
    });
  });
}

export function requeueItems(db: Connection, queue: QueueKey, itemIds: string[]): number {
  return changeItems(db, queue, itemIds, 'listed', (ids, list) => {
    db.run(sql`DELETE FROM ${PROGRESS} WHERE item_id IN ${list} AND annotation_state <> 'completed'`);
    db.run(sql`UPDATE ${PROGRESS} AS p SET ${REQUEUED} WHERE item_id IN ${list}`);
    db.run(sql`UPDATE annotation_queue_items SET tied = 0 WHERE id IN ${list} AND tied`);
    updateItemSummaries(db, ids);
  });
}
