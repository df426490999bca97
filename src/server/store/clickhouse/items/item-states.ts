// An item's state is computed from its progress rows. No tally is stored, because it could not be changed atomically
// with them.
import sql, { type Sql } from 'sql-template-tag';
import type { SlotPlan } from '../../../../domain/queues/item-slots.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { isInQueueOverlapSql } from '../../query/serving.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, timeSql } from '../connection.ts';

export function isInQueue({ project_id, queue_id }: QueueKey): Sql {
  return sql`project_id = ${project_id} AND queue_id = ${queue_id}`;
}

/** This condition on a progress row holds if it has a live claim. */
export function isClaimed(now: string): Sql {
  return sql`ifNull(claim_expires_at > ${timeSql(now)}, false)`;
}

/**
 * Selects the items within `scope` as `i`, each with `s.completions`, `s.skipped`, `s.worked` and any `more` aggregates
 * over its progress rows. `scope` may read `project_id` and `queue_id`.
 */
export function itemsWithStates(scope: Sql, more: Sql = sql`0 AS nothing`): Sql {
  return sql`(SELECT * FROM annotation_queue_items WHERE ${scope} AND deleted_at IS NULL) AS i LEFT JOIN (
    SELECT item_id, countIf(counted) AS completions, max(annotation_state = 'skipped') AS skipped,
      max(annotation_state IN ('completed', 'skipped')) AS worked, ${more}
    FROM ${PROGRESS} WHERE ${scope} GROUP BY item_id) AS s ON s.item_id = i.id`;
}

/** Counts the slots of the item `i`. */
export function slotsSql(plan: SlotPlan): Sql {
  const planned = sql`if(${isInQueueOverlapSql(plan, sql`toInt64(i.position)`)}, ${plan.annotators_per_item}, 1)`;
  return sql`if(i.gold_rank > 0, 0, ${plan.tie_break ? sql`${planned} + toUInt8(i.tied)` : planned})`;
}

/** Closes the tie-break slots of the queue's items that match `which`. */
export async function closeTieBreaks(db: Connection, queue: QueueKey, which: Sql): Promise<void> {
  const tied = sql`${isInQueue(queue)} AND tied AND ${which}`;
  if ((await db.number(sql`SELECT count() FROM annotation_queue_items WHERE ${tied}`)) > 0)
    await db.run(sql`UPDATE annotation_queue_items SET tied = false WHERE ${tied}`);
}
