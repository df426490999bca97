import sql from 'sql-template-tag';
import type { GoldItem, GoldProgress } from '../../interfaces/gold-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, sqlList } from '../connection.ts';
import { dropClaims } from '../work/progress.ts';

const GOLD_ITEMS = sql`annotation_queue_items AS i INDEXED BY gold_items`;

export function listGold(db: Connection, queue: QueueKey): GoldItem[] {
  const rows = db.all<Omit<GoldItem, 'removed'> & { deleted_at: string | null }>(sql`
    SELECT id, gold_rank AS rank, gold_reason AS reason, deleted_at FROM ${GOLD_ITEMS}
    WHERE queue_id = ${queue.queue_id} AND gold_rank > 0 ORDER BY gold_rank, position`);
  return rows.map(({ deleted_at, ...row }) => ({ ...row, removed: deleted_at !== null }));
}

export function markGold(
  db: Connection,
  queue: QueueKey,
  itemIds: string[],
  afterRank: number,
  reason: string | null,
): void {
  db.write(() => {
    for (const [at, id] of itemIds.entries()) {
      db.run(sql`
        UPDATE annotation_queue_items
        SET gold_rank = iif(gold, gold_rank, ${afterRank + at + 1}), gold_reason = coalesce(${reason}, gold_reason)
        WHERE id = ${id} AND +queue_id = ${queue.queue_id}`);
    }
  });
}

export function unmarkGold(db: Connection, queue: QueueKey, itemIds: string[]): void {
  db.write(() => {
    db.run(sql`
      UPDATE annotation_queue_items SET gold_rank = 0 WHERE id IN ${sqlList(itemIds)} AND +queue_id = ${queue.queue_id}`);
    dropClaims(db, sql`item_id IN ${sqlList(itemIds)} AND +queue_id = ${queue.queue_id}`);
  });
}

export function readGoldProgress(db: Connection, queue: QueueKey, annotatorId: string, now: string): GoldProgress {
  const own = sql`queue_id = ${queue.queue_id} AND annotator_id = ${annotatorId}`;
  return {
    turns: db.number(sql`
      SELECT (SELECT total(items) FROM completion_tallies WHERE ${own})
        + (SELECT count(*) FROM ${PROGRESS} WHERE ${own} AND annotation_state = 'skipped')
        + (SELECT count(*) FROM ${PROGRESS} INDEXED BY progress_by_annotator
          WHERE ${own} AND annotation_state = 'in_progress' AND claim_expires_at > ${now})`),
    items: db.all(sql`
      SELECT i.id, CASE WHEN p.annotation_state <> 'in_progress' THEN p.annotation_state
        WHEN p.claim_expires_at > ${now} THEN 'held' ELSE 'unmet' END AS state
      FROM ${GOLD_ITEMS} LEFT JOIN ${PROGRESS} AS p ON p.item_id = i.id AND p.annotator_id = ${annotatorId}
      WHERE i.queue_id = ${queue.queue_id} AND gold_rank > 0 AND deleted_at IS NULL ORDER BY gold_rank, position`),
  };
}
