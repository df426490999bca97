// One annotator's change to their progress on one item, which a submission and Weave's progress route both are.
import { setTimeout as sleep } from 'node:timers/promises';
import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import type { Item, ProgressState } from '../../../../domain/queues/item.ts';
import { holdsClaim } from '../../../../domain/queues/slots.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { ItemKey } from '../../interfaces/item-store.ts';
import { contested, noSuchItem } from '../../refusals.ts';
import type { Stamp } from '../../interfaces/arguments.ts';
import { at, type Connection } from '../connection.ts';
import { inQueue } from '../items/item-states.ts';
import { type ProgressRow, progressWhere } from './progress.ts';
import { requireQueue } from '../queues/queues.ts';
import { type Contender, contend, HOLDS_SLOT, insertRow, ownRows, UNMARKED } from './slots.ts';

const ROUNDS = 10;

interface Situation extends Contender {
  item: Pick<Item, 'id' | 'call_id' | 'deleted_at'>;
}

export async function situationOf(db: Connection, key: ItemKey, stamp: Stamp): Promise<Situation> {
  const [queue, item] = await Promise.all([
    requireQueue(db, key),
    db.get<Situation['item']>(
      sql`SELECT id, call_id, deleted_at FROM annotation_queue_items WHERE ${inQueue(key)} AND id = ${key.item_id}`,
    ),
  ]);
  if (!item) throw noSuchItem(key.item_id);
  return { ...stamp, key, queue, item };
}

interface Change {
  /** Whether it is to take a slot, by the item's rows. */
  earnsSlot(rows: ProgressRow[]): boolean;
  sets(slot: boolean): Sql;
  /** Of the annotator's row: it has yet to be made. */
  due: Sql;
  isMade(own: ProgressRow): boolean;
  /** Throws if the annotator's row has changed so that this change must not be made. */
  check?(own: ProgressRow | undefined): void;
}

/** Makes a change to the annotator's row in one statement, having won a slot for it if need be. Answers that row. */
export async function changeRow(
  db: Connection,
  situation: Situation,
  first: ProgressRow[],
  change: Change,
): Promise<ProgressRow> {
  const { key, item, userId, now } = situation;
  const ownIn = (rows: ProgressRow[]): ProgressRow | undefined => rows.find((row) => row.annotator_id === userId);
  let rows = first;
  for (let round = 0; round < ROUNDS; round++) {
    const own = ownIn(rows);
    change.check?.(own);
    const target = { item_id: item.id, call_id: item.call_id, has_row: own !== undefined };
    const slot = change.earnsSlot(rows);
    if (!slot && !own) await insertRow(db, situation, target);
    const win = slot && !own?.counted && !holdsClaim(own, now) ? await contend(db, situation, [target]) : undefined;
    if (win?.itemIds.length === 0) {
      // Those who were ahead have yet to confirm their slots, or to give up.
      await sleep(10 * 1.5 ** round * (1 + Math.random()));
    } else {
      const entitled = slot ? (win?.stands ?? HOLDS_SLOT) : sql`true`;
      await db.run(sql`
        UPDATE ${PROGRESS} SET ${change.sets(slot)} WHERE ${ownRows(situation, [item.id])} AND ${change.due} AND ${entitled}`);
    }
    rows = await progressWhere(db, key, sql`item_id = ${item.id}`);
    const after = ownIn(rows);
    if (after?.pending_turn) await win?.withdraw([item.id]);
    if (after && change.isMade(after)) return after;
  }
  throw contested();
}

/** A revision keeps the record's place in the history and its first time, and adds to the time spent. */
export function changes(
  state: ProgressState,
  counted: boolean,
  claim: string | null,
  durationMs: number | null,
  now: string,
): Sql {
  return sql`annotation_state = ${state}, counted = ${counted}, claim_expires_at = ${at(claim)}, ${UNMARKED},
    turn = if(submitted_at IS NULL OR claim_expires_at IS NOT NULL, ${uuid()}, turn),
    duration_ms = ${durationMs === null ? sql`duration_ms` : sql`least(ifNull(duration_ms, 0) + ${durationMs}, ${Number.MAX_SAFE_INTEGER})`},
    submitted_at = coalesce(submitted_at, ${at(state === 'in_progress' ? null : now)}), updated_at = ${at(now)},
    created_at = if(deleted_at IS NULL, created_at, ${at(now)}), deleted_at = NULL`;
}
