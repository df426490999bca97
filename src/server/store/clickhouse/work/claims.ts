import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { secondsAfter } from '../../../../domain/time.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { contested } from '../../refusals.ts';
import type { Stamp } from '../../interfaces/arguments.ts';
import type { Claimed, ClaimRequest, Outlook } from '../../interfaces/work-store.ts';
import { survey } from './claim-candidates.ts';
import { at, type Connection } from '../connection.ts';
import { itemsById } from '../items/read-items.ts';
import { inQueue, isClaimed } from '../items/item-states.ts';
import { requireQueue } from '../queues/queues.ts';
import { type Contender, contend, ownRows, type Target, UNMARKED } from './slots.ts';

const ROUNDS = 10;
const SPARE_CANDIDATES = 60;

/** The items that this server's requests are after. It only spares them collisions; no rule rests on it. */
export type Intents = Set<Target>;

interface Claimant extends Contender {
  expiry: string;
}

/** Answers the renewed claims, in the order in which they were made. */
async function renew(db: Connection, { key, userId, now, expiry }: Claimant): Promise<string[]> {
  const live = sql`${inQueue(key)} AND annotator_id = ${userId} AND ${isClaimed(now)}`;
  await db.run(sql`UPDATE ${PROGRESS} SET claim_expires_at = ${at(expiry)} WHERE ${live}`);
  return db.column(sql`SELECT item_id FROM ${PROGRESS} WHERE ${live} ORDER BY claim_turn`);
}

async function take(db: Connection, claimant: Claimant, targets: Target[]): Promise<string[]> {
  const win = await contend(db, claimant, targets);
  const { itemIds: won } = win;
  if (won.length === 0) return won;
  const turn = sql`${won.map(() => uuid())}[indexOf(${won}, item_id)]`;
  const ifNew = (column: Sql, value: Sql): Sql => sql`${column} = if(deleted_at IS NULL, ${column}, ${value})`;
  // The annotator may have finished one in another tab meanwhile.
  await db.run(sql`
    UPDATE ${PROGRESS} SET claim_expires_at = ${at(claimant.expiry)}, claim_turn = ${turn}, ${UNMARKED}, deleted_at = NULL,
      ${ifNew(sql`turn`, turn)}, ${ifNew(sql`created_at`, at(claimant.now))}, ${ifNew(sql`updated_at`, at(claimant.now))}
    WHERE ${ownRows(claimant, won)} AND ${win.stands} AND NOT counted AND annotation_state <> 'skipped'`);
  const claimed = await db.column<string>(
    sql`SELECT item_id FROM ${PROGRESS} WHERE ${ownRows(claimant, won)} AND ${isClaimed(claimant.now)}`,
  );
  await win.withdraw(won.filter((id) => !claimed.includes(id)));
  return won.filter((id) => claimed.includes(id));
}

async function retake(
  db: Connection,
  claimant: Claimant,
  itemIds: string[],
): Promise<{ retaken: string[]; lost: Claimed['lost'] }> {
  if (itemIds.length === 0) return { retaken: [], lost: [] };
  const { candidates } = await survey(db, claimant, [], itemIds.length, itemIds);
  const retaken = await take(
    db,
    claimant,
    itemIds.flatMap((id) => candidates.filter((target) => target.item_id === id)),
  );
  const finished = await db.column<string>(sql`
    SELECT item_id FROM ${PROGRESS} WHERE ${ownRows(claimant, itemIds)} AND annotation_state <> 'in_progress'`);
  const lost = itemIds.filter((id) => !retaken.includes(id));
  return { retaken, lost: lost.map((id) => ({ item_id: id, finished_by_me: finished.includes(id) })) };
}

async function takeMore(
  db: Connection,
  intents: Intents,
  claimant: Claimant,
  inHand: string[],
  count: number,
): Promise<{ fresh: string[]; outlook: Outlook }> {
  const fresh: string[] = [];
  for (let round = 0; ; round++) {
    const wanted = count - fresh.length;
    const { outlook, candidates } = await survey(db, claimant, [...inHand, ...fresh], wanted + SPARE_CANDIDATES);
    if (wanted === 0 || candidates.length === 0) return { fresh, outlook };
    if (round === ROUNDS) throw contested();
    const sought = Array.from(intents, (target) => target.item_id);
    const unsought = candidates.filter(({ item_id: id, free }) => free > sought.filter((other) => other === id).length);
    const choice = unsought.length > 0 ? unsought : candidates;
    // After a collision with another server, each steps aside by chance.
    const first = Math.floor(Math.random() * Math.min(round * 5, choice.length));
    const targets = choice.slice(first, first + wanted);
    for (const target of targets) intents.add(target);
    const won = await take(db, claimant, targets).finally(() => targets.forEach((target) => intents.delete(target)));
    fresh.push(...won);
    // Each item won was available, so the survey need not be made again.
    if (won.length === wanted) return { fresh, outlook: { ...outlook, available: outlook.available - won.length } };
  }
}

export async function claimItems(
  db: Connection,
  intents: Intents,
  key: QueueKey,
  request: ClaimRequest,
  stamp: Stamp,
): Promise<Claimed> {
  const { count, exclude, reclaim = [] } = request;
  const queue = await requireQueue(db, key);
  const claimant: Claimant = { ...stamp, key, queue, expiry: secondsAfter(stamp.now, queue.claim_timeout_seconds) };
  const mine = await renew(db, claimant);
  const { retaken, lost } = await retake(
    db,
    claimant,
    [...new Set(reclaim)].filter((id) => !mine.includes(id)),
  );
  const held = [...mine, ...retaken].filter((id) => !exclude.includes(id));
  const { fresh, outlook } = await takeMore(
    db,
    intents,
    claimant,
    [...held, ...exclude],
    Math.max(count - held.length, 0),
  );
  const items = await itemsById(db, key, [...held, ...fresh]);
  return { claims: items.map((item) => ({ item, expires_at: claimant.expiry })), lost, ...outlook };
}
