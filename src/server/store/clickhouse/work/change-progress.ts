// A submission and Weave's progress route both change one annotator's progress on one item, and both do so through this
// file.
import { setTimeout as sleep } from 'node:timers/promises';
import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { countSlots, type SlottedItem } from '../../../../domain/queues/item-slots.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import { holdsClaim, type Progress } from '../../../../domain/queues/slots.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { ItemKey } from '../../interfaces/item-store.ts';
import { noSuchItem, tooMuchContention } from '../../refusals.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, timeSql } from '../connection.ts';
import { isInQueue } from '../items/item-states.ts';
import { requireQueue } from '../queues/queues.ts';
import { type ProgressRow, selectProgress } from './progress.ts';
import {
  ANY_NUMBER_OF_SLOTS,
  CLEAR_PENDING,
  HOLDS_SLOT,
  insertProgressRow,
  ownRows,
  reserveSlots,
  type SlotRequester,
} from './reserve-slots.ts';

const MAX_ATTEMPTS = 10;

interface ItemContext extends SlotRequester {
  item: Pick<Item, 'id' | 'call_id' | 'deleted_at'> & SlottedItem;
}

export async function loadQueueAndItem(db: Connection, key: ItemKey, actor: ActorAndTime): Promise<ItemContext> {
  const [queue, item] = await Promise.all([
    requireQueue(db, key),
    db.get<ItemContext['item']>(
      sql`SELECT id, call_id, deleted_at, position, tied, toBool(gold_rank) AS gold FROM annotation_queue_items WHERE ${isInQueue(key)} AND id = ${key.item_id}`,
    ),
  ]);
  if (!item) throw noSuchItem(key.item_id);
  return { ...actor, key, queue, item };
}

interface ProgressChange {
  /** Decides from the item's rows whether the change takes a slot. */
  takesSlot(rows: ProgressRow[]): boolean;
  assignments(slot: boolean): Sql;
  /** This condition on the annotator's row holds until the change has been applied. */
  notYetApplied: Sql;
  isApplied(own: ProgressRow): boolean;
  /** Throws if the annotator's row has changed so that this change must not be made. */
  check?(own: ProgressRow | undefined): void;
}

/**
 * Changes the annotator's row in one statement, after reserving a slot if the change needs one. Returns the changed
 * row.
 */
export async function changeProgressRow(
  db: Connection,
  itemContext: ItemContext,
  first: ProgressRow[],
  change: ProgressChange,
): Promise<ProgressRow> {
  const { key, queue, item, userId, now } = itemContext;
  const ownIn = (rows: ProgressRow[]): ProgressRow | undefined => rows.find((row) => row.annotator_id === userId);
  let rows = first;
  for (let round = 0; round < MAX_ATTEMPTS; round++) {
    const own = ownIn(rows);
    change.check?.(own);
    const target = {
      item_id: item.id,
      call_id: item.call_id,
      has_row: own !== undefined,
      slots: item.gold ? ANY_NUMBER_OF_SLOTS : countSlots(queue, item),
    };
    const slot = change.takesSlot(rows);
    if (!slot && !own) await insertProgressRow(db, itemContext, target);
    const reservation =
      slot && !own?.counted && !holdsClaim(own, now) ? await reserveSlots(db, itemContext, [target]) : undefined;
    if (reservation?.itemIds.length === 0) {
      // Earlier requesters have not yet confirmed or cancelled their reservations.
      await sleep(10 * 1.5 ** round * (1 + Math.random()));
    } else {
      const entitled = slot ? (reservation?.stillReserved ?? HOLDS_SLOT) : sql`true`;
      await db.run(sql`
        UPDATE ${PROGRESS} SET ${change.assignments(slot)} WHERE ${ownRows(itemContext, [item.id])} AND ${change.notYetApplied} AND ${entitled}`);
    }
    rows = await selectProgress(db, key, sql`item_id = ${item.id}`);
    const after = ownIn(rows);
    if (after?.pending_turn) await reservation?.cancel([item.id]);
    if (after && change.isApplied(after)) return after;
  }
  throw tooMuchContention();
}

/** A revision keeps the record's place in the history and its first submission time, and adds to the time spent. */
export function progressAssignments(
  { annotation_state: state, counted, claim_expires_at: expiry }: Progress,
  durationMs: number | null,
  now: string,
): Sql {
  return sql`annotation_state = ${state}, counted = ${counted}, claim_expires_at = ${timeSql(expiry)}, ${CLEAR_PENDING},
    turn = if(submitted_at IS NULL OR claim_expires_at IS NOT NULL, ${uuid()}, turn),
    duration_ms = ${durationMs === null ? sql`duration_ms` : sql`least(ifNull(duration_ms, 0) + ${durationMs}, ${Number.MAX_SAFE_INTEGER})`},
    submitted_at = coalesce(submitted_at, ${timeSql(state === 'in_progress' ? null : now)}), updated_at = ${timeSql(now)},
    created_at = if(deleted_at IS NULL, created_at, ${timeSql(now)}), deleted_at = NULL`;
}
