import sql from 'sql-template-tag';
import type { ItemStore } from '../../interfaces/item-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { type Connection, timeSql } from '../connection.ts';
import { dropClaims, requeueProgress } from '../work/progress.ts';
import { closeTieBreaks, isInQueue } from './item-states.ts';

export function itemChanges(db: Connection): Pick<ItemStore, 'remove' | 'restore' | 'requeue'> {
  const change = async (
    queue: QueueKey,
    itemIds: string[],
    which: 'listed' | 'removed',
    apply: (ids: string[]) => Promise<unknown>,
  ): Promise<number> => {
    const ids = await db.column<string>(sql`
      SELECT id FROM annotation_queue_items
      WHERE ${isInQueue(queue)} AND id IN (${itemIds}) AND isNull(deleted_at) = ${which === 'listed'}
        AND call_id NOT IN (SELECT id FROM deleted_calls WHERE project_id = ${queue.project_id})`);
    if (ids.length > 0) await apply(ids);
    return ids.length;
  };
  const mark = (queue: QueueKey, ids: string[], deletedAt: string | null, now: string): Promise<void> =>
    db.run(sql`UPDATE annotation_queue_items SET deleted_at = ${timeSql(deletedAt)}, updated_at = ${timeSql(now)}
      WHERE ${isInQueue(queue)} AND id IN (${ids})`);
  return {
    remove: (queue, itemIds, now) =>
      change(queue, itemIds, 'listed', async (ids) => {
        await mark(queue, ids, now, now);
        await dropClaims(db, queue, sql`item_id IN (${ids})`);
      }),
    restore: (queue, itemIds, now) => change(queue, itemIds, 'removed', (ids) => mark(queue, ids, null, now)),
    requeue: (queue, itemIds) =>
      change(queue, itemIds, 'listed', async (ids) => {
        await requeueProgress(db, queue, sql`item_id IN (${ids})`);
        await closeTieBreaks(db, queue, sql`id IN (${ids})`);
      }),
  };
}
