// This file takes slots without a transaction or a lock.
//
// A requester marks their progress row as pending and then reads the item's other rows. They get one of its N slots
// only if fewer than N of those rows hold a slot or are pending. Among any N + 1 requesters, the last to write sees all
// the others, so at most N succeed. To keep everyone from giving up at once, only those behind the first N give up, and
// the first N wait for them.
//
// No rule depends on a clock. An expired claim or pending mark is cleared before its slot is taken, and its owner's
// next UPDATE requires that it is still there. Whichever of the two writes comes second sees the first.
import { setTimeout as sleep } from 'node:timers/promises';
import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { groupBy } from '../../../../domain/group-by.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { holdsClaim } from '../../../../domain/queues/slots.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';
import { isClaimed, isInQueue } from '../items/item-states.ts';
import { progressId, type ProgressRow, selectProgress } from './progress.ts';

/** The pending mark of a server that has died blocks others for this long. */
const PENDING_MS = 5000;

/** Everyone may hold a gold item at once. */
export const ANY_NUMBER_OF_SLOTS = 1_000_000;

export interface SlotTarget {
  item_id: string;
  call_id: string;
  /** This says whether the annotator has a progress row on the item, deleted or not. */
  has_row: boolean;
  slots: number;
}

export interface SlotRequester extends ActorAndTime {
  key: QueueKey;
  queue: Queue;
}

/** The row is inserted as deleted, so it has no effect until it is updated. */
export function insertProgressRow(
  db: Connection,
  { key, userId, now }: SlotRequester,
  target: Pick<SlotTarget, 'item_id' | 'call_id'>,
  more: object = {},
): Promise<void> {
  const { item_id, call_id } = target;
  const id = progressId(item_id, userId);
  const names = { project_id: key.project_id, queue_id: key.queue_id, id, item_id, call_id, annotator_id: userId };
  const blank = { annotation_state: 'in_progress', created_at: now, updated_at: now, deleted_at: now };
  return db.insert(PROGRESS.sql, [{ ...names, ...blank, ...more }], id);
}

export function ownRows({ key, userId }: SlotRequester, itemIds: string[]): Sql {
  return sql`${isInQueue(key)} AND id IN (${itemIds.map((id) => progressId(id, userId))})`;
}

export const CLEAR_PENDING = sql`pending_turn = '', pending_until = 0`;

/**
 * A reservation lists the items on which a requester got a slot. They are still pending, and the caller must confirm
 * them at once.
 */
interface SlotReservation {
  itemIds: string[];
  /** The UPDATE that confirms the slots must have this condition. */
  stillReserved: Sql;
  /** Gives up the slots that the caller did not confirm. */
  cancel(itemIds: string[]): Promise<void>;
}

/** This condition on a progress row holds if it has a slot that nobody else can have taken. */
export const HOLDS_SLOT = sql`(counted OR claim_expires_at IS NOT NULL)`;

/** `rows` belong to one item, and have no expired claim or pending mark. */
function decideReservation(
  { userId }: SlotRequester,
  turn: string,
  slots: number,
  rows: ProgressRow[],
): 'won' | 'lost' | 'open' {
  const holds = (row: ProgressRow): boolean => row.counted || row.claim_expires_at !== null;
  const own = rows.find((row) => row.annotator_id === userId);
  if (own && holds(own)) return 'won';
  if (own?.pending_turn !== turn) return 'lost';
  const rivals = rows.filter((row) => row !== own && (holds(row) || row.pending_turn));
  if (rivals.length < slots) return 'won';
  return rivals.filter((row) => holds(row) || row.pending_turn < turn).length >= slots ? 'lost' : 'open';
}

/** Returns the rows of these items, after clearing their expired claims and pending marks. */
async function readRowsAfterExpiry(
  db: Connection,
  requester: SlotRequester,
  itemIds: string[],
): Promise<ProgressRow[]> {
  const { key, now } = requester;
  const rows = await selectProgress(db, key, sql`item_id IN (${itemIds})`);
  const moment = Date.now();
  const hasRunOut = (row: ProgressRow): boolean =>
    (row.claim_expires_at !== null && !holdsClaim(row, now)) ||
    (row.pending_turn !== '' && row.pending_until <= moment);
  if (!rows.some(hasRunOut)) return rows;
  await db.run(sql`
    UPDATE ${PROGRESS} SET claim_expires_at = if(${isClaimed(now)}, claim_expires_at, NULL),
      pending_turn = if(pending_until > ${moment}, pending_turn, '')
    WHERE ${isInQueue(key)} AND id IN (${rows.filter(hasRunOut).map((row) => progressId(row.item_id, row.annotator_id))})`);
  return readRowsAfterExpiry(db, requester, itemIds);
}

export async function reserveSlots(
  db: Connection,
  requester: SlotRequester,
  targets: SlotTarget[],
): Promise<SlotReservation> {
  const turn = uuid();
  const until = Date.now() + PENDING_MS;
  const existing = targets.filter((target) => target.has_row).map((target) => target.item_id);
  await Promise.all([
    ...targets
      .filter((target) => !target.has_row)
      .map((target) => insertProgressRow(db, requester, target, { pending_turn: turn, pending_until: until })),
    existing.length > 0 &&
      db.run(
        sql`UPDATE ${PROGRESS} SET pending_turn = ${turn}, pending_until = ${until} WHERE ${ownRows(requester, existing)}`,
      ),
  ]);
  const withdraw = async (itemIds: string[]): Promise<void> => {
    if (itemIds.length === 0) return;
    await db.run(
      sql`UPDATE ${PROGRESS} SET ${CLEAR_PENDING} WHERE ${ownRows(requester, itemIds)} AND pending_turn = ${turn}`,
    );
  };

  const all = targets.map((target) => target.item_id);
  const slots = new Map(targets.map((target) => [target.item_id, target.slots]));
  const won: string[] = [];
  for (let open = all; open.length > 0;) {
    const rows = groupBy(await readRowsAfterExpiry(db, requester, open), (row) => row.item_id);
    const outcomes = groupBy(open, (id) => decideReservation(requester, turn, slots.get(id) ?? 0, rows.get(id) ?? []));
    won.push(...(outcomes.get('won') ?? []));
    await withdraw(outcomes.get('lost') ?? []);
    open = outcomes.get('open') ?? [];
    if (open.length > 0) await sleep(10);
  }
  return {
    itemIds: all.filter((id) => won.includes(id)),
    stillReserved: sql`(pending_turn = ${turn} OR ${HOLDS_SLOT})`,
    cancel: withdraw,
  };
}
