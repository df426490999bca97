import sql from 'sql-template-tag';
import { groupBy } from '../../../../domain/group-by.ts';
import { countSlots, sameSlotSettings } from '../../../../domain/queues/item-slots.ts';
import type { SlotStore } from '../../interfaces/slot-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, timeSql } from '../connection.ts';
import { closeTieBreaks, isClaimed, isInQueue } from '../items/item-states.ts';
import { requireQueue } from '../queues/queues.ts';
import { progressId, requeueProgress } from './progress.ts';
import { CLEAR_PENDING, ownRows, reserveSlots } from './reserve-slots.ts';

const IS_REQUEUED = sql`ifNull(requeued_after = length(submission_ids), false)`;

export function slotStore(db: Connection): SlotStore {
  const readSlottedItems: SlotStore['readSlottedItems'] = (queue, itemIds) =>
    db.all(
      sql`SELECT id, position, tied, toBool(gold_rank) AS gold FROM annotation_queue_items WHERE ${isInQueue(queue)} AND id IN (${itemIds})`,
    );
  return {
    readSlottedItems,

    // The settings are checked after the write, so that of this and a change of settings, the later one closes the slots.
    openTieBreaks: async (queue, itemIds, plan) => {
      const which = sql`id IN (${itemIds})`;
      await db.run(
        sql`UPDATE annotation_queue_items SET tied = true WHERE ${isInQueue(queue)} AND ${which} AND NOT tied`,
      );
      if (!sameSlotSettings(await requireQueue(db, queue), plan)) await closeTieBreaks(db, queue, which);
    },

    closeTieBreaks: (queue, itemIds) => closeTieBreaks(db, queue, sql`id IN (${itemIds})`),

    uncountAnnotator: async (queue, annotatorId) => {
      const own = sql`${isInQueue(queue)} AND annotator_id = ${annotatorId} AND counted`;
      const changed = await db.number(sql`SELECT count() FROM ${PROGRESS} WHERE ${own}`);
      if (changed > 0) await db.run(sql`UPDATE ${PROGRESS} SET counted = false WHERE ${own}`);
      return changed;
    },

    readLiveClaims: (whose, now) =>
      db.all(sql`
        SELECT project_id, queue_id, item_id, annotator_id FROM ${PROGRESS}
        WHERE ${'queue_id' in whose ? isInQueue(whose) : sql`annotator_id = ${whose.annotator_id}`} AND ${isClaimed(now)}`),

    readItemsWithExtras: (queue) =>
      db.all(sql`
        SELECT item_id, annotator_id, annotation_state, counted, claim_expires_at, updated_at,
          toBool(${IS_REQUEUED}) AS requeued, submissions_counted[-1] AS counted_on_arrival
        FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND deleted_at IS NULL AND item_id IN (
          SELECT item_id FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND annotation_state = 'completed' AND NOT counted)
        ORDER BY turn`),

    // Each extra reserves its slot as a submission does, because annotators may be claiming the same items.
    countExtras: async (key, extras, plan, now) => {
      const queue = await requireQueue(db, key);
      const items = await readSlottedItems(
        key,
        extras.map(({ item_id }) => item_id),
      );
      const slots = new Map(items.map((item) => [item.id, countSlots(plan, item)]));
      for (const [userId, own] of groupBy(extras, (extra) => extra.annotator_id)) {
        const requester = { key, queue, userId, now };
        const reservation = await reserveSlots(
          db,
          requester,
          own.map((extra) => ({ ...extra, has_row: true, slots: slots.get(extra.item_id) ?? 0 })),
        );
        if (reservation.itemIds.length === 0) continue;
        await db.run(sql`
          UPDATE ${PROGRESS} SET counted = true, claim_expires_at = NULL, ${CLEAR_PENDING}
          WHERE ${ownRows(requester, reservation.itemIds)} AND ${reservation.stillReserved} AND annotation_state = 'completed' AND NOT ${IS_REQUEUED}`);
        await reservation.cancel(reservation.itemIds);
      }
    },

    requeueCompletions: async (queue, completions, seenAt) => {
      const ids = completions.map(({ item_id, annotator_id }) => progressId(item_id, annotator_id));
      const which = sql`id IN (${ids}) AND counted AND updated_at <= ${timeSql(seenAt)}`;
      const changed = await db.number(sql`SELECT count() FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND ${which}`);
      if (changed > 0) await requeueProgress(db, queue, which);
      return changed;
    },
  };
}
