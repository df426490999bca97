import sql from 'sql-template-tag';
import { countSlots, sameSlotSettings, type SlotPlan, type SlottedItem } from '../../../../domain/queues/item-slots.ts';
import { hasSlotFor } from '../../../../domain/queues/slots.ts';
import type { CompletionKey } from '../../../../domain/results/incomplete.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { ItemHistory, LiveClaim } from '../../interfaces/slot-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, sqlList } from '../connection.ts';
import { WorkPacer } from '../engine/work-pacer.ts';
import { requireQueue } from '../queues/queues.ts';
import { clearExpiredClaims, readItemProgress, updateItemSummaries } from './progress.ts';

const ITEMS_PER_WRITE = 500;
const ITS_SUBMISSIONS = sql`submissions WHERE item_id = p.item_id AND annotator_id = p.annotator_id`;
const SUBMISSION_COUNT = sql`(SELECT count(*) FROM ${ITS_SUBMISSIONS})`;
const IS_REQUEUED = sql`(requeued_after IS ${SUBMISSION_COUNT})`;

/** Requeuing makes these assignments on a progress row `p`. */
export const REQUEUED = sql`counted = 0, claim_expires_at = NULL, requeued_after = ${SUBMISSION_COUNT}`;

export function readLiveClaims(db: Connection, whose: { annotator_id: string } | QueueKey, now: string): LiveClaim[] {
  const scope = 'queue_id' in whose ? sql`queue_id = ${whose.queue_id}` : sql`annotator_id = ${whose.annotator_id}`;
  return db.all(sql`
    SELECT project_id, queue_id, item_id, annotator_id FROM ${PROGRESS} INDEXED BY claims_by_expiry
    WHERE ${scope} AND claim_expires_at > ${now}`);
}

type Flag = 'counted' | 'requeued' | 'counted_on_arrival';

export function readItemsWithExtras(db: Connection, queue: QueueKey): ItemHistory[] {
  const rows = db.all<Omit<ItemHistory, Flag> & Record<Flag, number | null>>(sql`
    SELECT item_id, annotator_id, annotation_state, counted, claim_expires_at, updated_at, ${IS_REQUEUED} AS requeued,
      (SELECT counted FROM ${ITS_SUBMISSIONS} ORDER BY rowid DESC LIMIT 1) AS counted_on_arrival
    FROM ${PROGRESS} AS p WHERE item_id IN (
      SELECT item_id FROM ${PROGRESS} WHERE queue_id = ${queue.queue_id} AND annotation_state = 'completed' AND NOT counted)
    ORDER BY turn`);
  return rows.map((row) => ({
    ...row,
    counted: row.counted === 1,
    requeued: row.requeued === 1,
    counted_on_arrival: row.counted_on_arrival === 1,
  }));
}

export function readSlottedItems(db: Connection, queue: QueueKey, itemIds: string[]): (SlottedItem & { id: string })[] {
  const rows = db.all<{ id: string; position: number; tied: number; gold: number }>(sql`
    SELECT id, position, tied, gold FROM annotation_queue_items WHERE id IN ${sqlList(itemIds)} AND +queue_id = ${queue.queue_id}`);
  return rows.map((row) => ({ ...row, tied: row.tied === 1, gold: row.gold === 1 }));
}

export function openTieBreaks(db: Connection, queue: QueueKey, itemIds: string[], plan: SlotPlan): void {
  db.write(() => {
    if (!sameSlotSettings(requireQueue(db, queue), plan)) return;
    db.run(sql`
      UPDATE annotation_queue_items SET tied = 1 WHERE id IN ${sqlList(itemIds)} AND +queue_id = ${queue.queue_id} AND NOT tied`);
  });
}

export function closeTieBreaks(db: Connection, queue: QueueKey, itemIds: string[]): void {
  db.write(() =>
    db.run(sql`
      UPDATE annotation_queue_items SET tied = 0 WHERE id IN ${sqlList(itemIds)} AND +queue_id = ${queue.queue_id} AND tied`),
  );
}

export async function uncountAnnotator(db: Connection, queue: QueueKey, annotatorId: string): Promise<number> {
  const own = sql`annotator_id = ${annotatorId} AND counted`;
  const itemIds = db.column<string>(sql`SELECT item_id FROM ${PROGRESS} WHERE queue_id = ${queue.queue_id} AND ${own}`);
  const pace = new WorkPacer(() => db.othersWrites(), 0.5);
  for (const some of splitIntoChunks(itemIds, ITEMS_PER_WRITE)) {
    db.write(() => {
      db.run(sql`UPDATE ${PROGRESS} SET counted = 0 WHERE item_id IN ${sqlList(some)} AND ${own}`);
      updateItemSummaries(db, some);
    });
    await pace.rest({ needed: true });
  }
  return itemIds.length;
}

export function countExtras(
  db: Connection,
  queue: QueueKey,
  extras: CompletionKey[],
  plan: SlotPlan,
  now: string,
): void {
  db.write(() => {
    for (const { item_id: itemId, annotator_id: annotatorId } of extras) {
      const [item] = readSlottedItems(db, queue, [itemId]);
      if (!item || !hasSlotFor(annotatorId, readItemProgress(db, [itemId]), countSlots(plan, item), now)) continue;
      db.run(sql`
        UPDATE ${PROGRESS} AS p SET counted = 1, claim_expires_at = NULL
        WHERE item_id = ${itemId} AND annotator_id = ${annotatorId} AND +queue_id = ${queue.queue_id}
          AND annotation_state = 'completed' AND NOT ${IS_REQUEUED}`);
    }
    const itemIds = extras.map(({ item_id }) => item_id);
    clearExpiredClaims(db, itemIds, now);
    updateItemSummaries(db, itemIds);
  });
}

export function requeueCompletions(
  db: Connection,
  queue: QueueKey,
  completions: CompletionKey[],
  seenAt: string,
): number {
  return db.write(() => {
    let changed = 0;
    for (const { item_id: itemId, annotator_id: annotatorId } of completions) {
      changed += db.run(sql`
        UPDATE ${PROGRESS} AS p SET ${REQUEUED}
        WHERE item_id = ${itemId} AND annotator_id = ${annotatorId} AND +queue_id = ${queue.queue_id}
          AND counted AND updated_at <= ${seenAt}`);
    }
    updateItemSummaries(
      db,
      completions.map(({ item_id }) => item_id),
    );
    return changed;
  });
}
