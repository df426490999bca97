// Taking a slot with no transaction and no lock.
//
// A requester marks their progress row as pending, then reads the item's other rows, and wins only if fewer than N of
// them hold a slot or are pending. Of any N + 1 contenders, the last to write sees all the others, so at most N reservation.
// So that rivals do not all give up, only those behind the first N do, while the first wait for them.
//
// No rule rests on a clock. A claim or a mark that has run out is wiped before its slot is taken, and its owner's next
// UPDATE has it as a condition. Whichever of the two comes first, the other then sees it.
import { setTimeout as sleep } from 'node:timers/promises';
import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { groupBy } from '../../../../domain/group-by.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { holdsClaim } from '../../../../domain/queues/slots.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { Connection } from '../connection.ts';
import { inQueue, isClaimed } from '../items/item-states.ts';
import { progressId, type ProgressRow, selectProgress } from './progress.ts';

/** How long the mark of a server that has died is in others' way. */
const PENDING_MS = 5000;

export interface SlotTarget {
  item_id: string;
  call_id: string;
  /** Whether the annotator has a progress row on it, deleted or not. */
  has_row: boolean;
}

export interface SlotRequester extends ActorAndTime {
  key: QueueKey;
  queue: Queue;
}

/** The row is made as a deleted one, and so means nothing until it is updated. */
export function insertProgressRow(
  db: Connection,
  { key, userId, now }: SlotRequester,
  target: SlotTarget,
  more: object = {},
): Promise<void> {
  const { item_id, call_id } = target;
  const id = progressId(item_id, userId);
  const names = { project_id: key.project_id, queue_id: key.queue_id, id, item_id, call_id, annotator_id: userId };
  const blank = { annotation_state: 'in_progress', created_at: now, updated_at: now, deleted_at: now };
  return db.insert(PROGRESS.sql, [{ ...names, ...blank, ...more }], id);
}

export function ownRows({ key, userId }: SlotRequester, itemIds: string[]): Sql {
  return sql`${inQueue(key)} AND id IN (${itemIds.map((id) => progressId(id, userId))})`;
}

export const CLEAR_PENDING = sql`pending_turn = '', pending_until = 0`;

/** The items on which a requester has won a slot. They are still pending: the caller confirms them at once. */
interface SlotReservation {
  itemIds: string[];
  /** The condition of the UPDATE that confirms them. */
  stillReserved: Sql;
  /** For those that it did not confirm. */
  cancel(itemIds: string[]): Promise<void>;
}

/** Of a progress row: it has a slot that nobody else can have taken. */
export const HOLDS_SLOT = sql`(counted OR claim_expires_at IS NOT NULL)`;

/** `rows` are one item's, and none has run out. */
function decideReservation(
  { queue, userId }: SlotRequester,
  turn: string,
  rows: ProgressRow[],
): 'won' | 'lost' | 'open' {
  const holds = (row: ProgressRow): boolean => row.counted || row.claim_expires_at !== null;
  const own = rows.find((row) => row.annotator_id === userId);
  if (own && holds(own)) return 'won';
  if (own?.pending_turn !== turn) return 'lost';
  const rivals = rows.filter((row) => row !== own && (holds(row) || row.pending_turn));
  if (rivals.length < queue.annotators_per_item) return 'won';
  return rivals.filter((row) => holds(row) || row.pending_turn < turn).length >= queue.annotators_per_item
    ? 'lost'
    : 'open';
}

/** The rows of these items, once what has run out among them has been wiped. */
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
    WHERE ${inQueue(key)} AND id IN (${rows.filter(hasRunOut).map((row) => progressId(row.item_id, row.annotator_id))})`);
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
  const won: string[] = [];
  for (let open = all; open.length > 0;) {
    const rows = groupBy(await readRowsAfterExpiry(db, requester, open), (row) => row.item_id);
    const outcomes = groupBy(open, (id) => decideReservation(requester, turn, rows.get(id) ?? []));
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
