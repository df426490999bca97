import sql from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { countSlots, sameSlotSettings, type SlotPlan } from '../../../../domain/queues/item-slots.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { ItemKey } from '../../interfaces/item-store.ts';
import type { SlotStore } from '../../interfaces/slot-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, timeSql } from '../connection.ts';
import { closeTieBreaks, isClaimed, isInQueue } from '../items/item-states.ts';
import { requireQueue } from '../queues/queues.ts';
import { progressId, requeueProgress } from './progress.ts';
import { NO_MARK, reserveSlot } from './reserve-slot.ts';
import { Round, selectWorkItems } from './round.ts';
import { WorkLoop } from './work-loop.ts';

const IS_REQUEUED = sql`ifNull(requeued_after = length(submission_ids), false)`;

const EXTRAS_AT_ONCE = 250;

/** An extra reserves its slot as a submission does, because annotators may be claiming the same item. */
function countExtra(loop: WorkLoop, key: ItemKey, plan: SlotPlan, actor: ActorAndTime): Promise<boolean> {
  const requester = { ...actor, turn: uuid() };
  const step = (round: Round): boolean | undefined => {
    const [item, own] = [round.getItem(key, key.item_id), round.getRecord(key.item_id, actor.userId)];
    if (!item || own?.annotation_state !== 'completed' || own.requeued_after === own.submission_ids.length)
      return false;
    if (own.counted) return true;
    const row = reserveSlot(round, requester, item, countSlots(plan, item));
    if (typeof row !== 'string') round.change(row, { ...NO_MARK, counted: true, claim_expires_at: null });
    return row === 'full' ? false : undefined;
  };
  return loop.run({ key, requester, listItemIds: () => [key.item_id], step });
}

export function slotStore(db: Connection, loop: WorkLoop): SlotStore {
  return {
    readSlottedItems: async ({ project_id, queue_id }, itemIds) => {
      const items = await selectWorkItems(db, [{ project_id, queue_id, itemIds }]);
      return items.map(({ id, position, tied, gold }) => ({ id, position, tied, gold }));
    },
    // The settings are checked after the write, so that of this and a change of settings, the later one closes the slots.
    openTieBreaks: async (queue, itemIds, plan) => {
      const which = sql`id IN (${itemIds})`;
      await db.run(
        sql`UPDATE annotation_queue_items SET tied = true WHERE ${isInQueue(queue)} AND ${which} AND NOT tied`,
      );
      if (!sameSlotSettings(await requireQueue(db, queue), plan)) await closeTieBreaks(db, queue, which);
      loop.getOverview(queue)?.markStale(itemIds);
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

    countExtras: async (key, extras, plan, now) => {
      for (const some of splitIntoChunks(extras, EXTRAS_AT_ONCE)) {
        await Promise.all(
          some.map(({ item_id, annotator_id }) =>
            countExtra(loop, { ...key, item_id }, plan, { userId: annotator_id, now }),
          ),
        );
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
