// Taking a slot with no transaction and no lock.
//
// A contender marks their progress row as pending, then reads the item's other rows, and wins only if fewer than N of
// them hold a slot or are pending. Of any N + 1 contenders, the last to write sees all the others, so at most N win.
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
import type { Stamp } from '../../interfaces/arguments.ts';
import type { Connection } from '../connection.ts';
import { inQueue, isClaimed } from '../items/item-states.ts';
import { progressId, type ProgressRow, progressWhere } from './progress.ts';

/** How long the mark of a server that has died is in others' way. */
const PENDING_MS = 5000;

export interface Target {
  item_id: string;
  call_id: string;
  /** Whether the annotator has a progress row on it, deleted or not. */
  has_row: boolean;
}

export interface Contender extends Stamp {
  key: QueueKey;
  queue: Queue;
}

/** The row is made as a deleted one, and so means nothing until it is updated. */
export function insertRow(
  db: Connection,
  { key, userId, now }: Contender,
  target: Target,
  more: object = {},
): Promise<void> {
  const { item_id, call_id } = target;
  const id = progressId(item_id, userId);
  const names = { project_id: key.project_id, queue_id: key.queue_id, id, item_id, call_id, annotator_id: userId };
  const blank = { annotation_state: 'in_progress', created_at: now, updated_at: now, deleted_at: now };
  return db.insert(PROGRESS.sql, [{ ...names, ...blank, ...more }], id);
}

export function ownRows({ key, userId }: Contender, itemIds: string[]): Sql {
  return sql`${inQueue(key)} AND id IN (${itemIds.map((id) => progressId(id, userId))})`;
}

export const UNMARKED = sql`pending_turn = '', pending_until = 0`;

/** The items on which a contender has won a slot. They are still pending: the caller confirms them at once. */
interface Win {
  itemIds: string[];
  /** The condition of the UPDATE that confirms them. */
  stands: Sql;
  /** For those that it did not confirm. */
  withdraw(itemIds: string[]): Promise<void>;
}

/** Of a progress row: it has a slot that nobody else can have taken. */
export const HOLDS_SLOT = sql`(counted OR claim_expires_at IS NOT NULL)`;

/** `rows` are one item's, and none has run out. */
function outcome({ queue, userId }: Contender, turn: string, rows: ProgressRow[]): 'won' | 'lost' | 'open' {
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
async function liveRows(db: Connection, contender: Contender, itemIds: string[]): Promise<ProgressRow[]> {
  const { key, now } = contender;
  const rows = await progressWhere(db, key, sql`item_id IN (${itemIds})`);
  const moment = Date.now();
  const hasRunOut = (row: ProgressRow): boolean =>
    (row.claim_expires_at !== null && !holdsClaim(row, now)) ||
    (row.pending_turn !== '' && row.pending_until <= moment);
  if (!rows.some(hasRunOut)) return rows;
  await db.run(sql`
    UPDATE ${PROGRESS} SET claim_expires_at = if(${isClaimed(now)}, claim_expires_at, NULL),
      pending_turn = if(pending_until > ${moment}, pending_turn, '')
    WHERE ${inQueue(key)} AND id IN (${rows.filter(hasRunOut).map((row) => progressId(row.item_id, row.annotator_id))})`);
  return liveRows(db, contender, itemIds);
}

export async function contend(db: Connection, contender: Contender, targets: Target[]): Promise<Win> {
  const turn = uuid();
  const until = Date.now() + PENDING_MS;
  const existing = targets.filter((target) => target.has_row).map((target) => target.item_id);
  await Promise.all([
    ...targets
      .filter((target) => !target.has_row)
      .map((target) => insertRow(db, contender, target, { pending_turn: turn, pending_until: until })),
    existing.length > 0 &&
      db.run(
        sql`UPDATE ${PROGRESS} SET pending_turn = ${turn}, pending_until = ${until} WHERE ${ownRows(contender, existing)}`,
      ),
  ]);
  const withdraw = async (itemIds: string[]): Promise<void> => {
    if (itemIds.length === 0) return;
    await db.run(
      sql`UPDATE ${PROGRESS} SET ${UNMARKED} WHERE ${ownRows(contender, itemIds)} AND pending_turn = ${turn}`,
    );
  };

  const all = targets.map((target) => target.item_id);
  const won: string[] = [];
  for (let open = all; open.length > 0;) {
    const rows = groupBy(await liveRows(db, contender, open), (row) => row.item_id);
    const outcomes = groupBy(open, (id) => outcome(contender, turn, rows.get(id) ?? []));
    won.push(...(outcomes.get('won') ?? []));
    await withdraw(outcomes.get('lost') ?? []);
    open = outcomes.get('open') ?? [];
    if (open.length > 0) await sleep(10);
  }
  return {
    itemIds: all.filter((id) => won.includes(id)),
    stands: sql`(pending_turn = ${turn} OR ${HOLDS_SLOT})`,
    withdraw,
  };
}
