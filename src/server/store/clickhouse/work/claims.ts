import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import type { GoldTurn } from '../../../../domain/queues/gold.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { ClaimRequest, ClaimResult, QueueAvailability } from '../../interfaces/work-store.ts';
import { tooMuchContention } from '../../refusals.ts';
import { getClaimExpiry, listItemsToReclaim, listLostClaims, planNewClaims } from '../../rules/claims.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, timeSql } from '../connection.ts';
import { isClaimed, isInQueue } from '../items/item-states.ts';
import { readItemsById } from '../items/read-items.ts';
import { requireQueue } from '../queues/queues.ts';
import { findClaimCandidates } from './claim-candidates.ts';
import { CLEAR_PENDING, ownRows, reserveSlots, type SlotRequester, type SlotTarget } from './reserve-slots.ts';

const MAX_ATTEMPTS = 10;
const SPARE_CANDIDATES = 60;

/**
 * These are the items that this server's requests are trying to claim. The set only avoids collisions, and no rule
 * depends on it.
 */
export type ClaimsInProgress = Set<SlotTarget>;

interface Claimant extends SlotRequester {
  expiry: string;
}

/** Returns the item ids of the renewed claims, in the order in which they were claimed. */
async function renewClaims(db: Connection, { key, userId, now, expiry }: Claimant): Promise<string[]> {
  const live = sql`${isInQueue(key)} AND annotator_id = ${userId} AND ${isClaimed(now)}`;
  await db.run(sql`UPDATE ${PROGRESS} SET claim_expires_at = ${timeSql(expiry)} WHERE ${live}`);
  return db.column(sql`SELECT item_id FROM ${PROGRESS} WHERE ${live} ORDER BY claim_turn`);
}

async function claimTargets(db: Connection, claimant: Claimant, targets: SlotTarget[]): Promise<string[]> {
  const reservation = await reserveSlots(db, claimant, targets);
  const { itemIds: won } = reservation;
  if (won.length === 0) return won;
  const turn = sql`${won.map(() => uuid())}[indexOf(${won}, item_id)]`;
  const ifNew = (column: Sql, value: Sql): Sql => sql`${column} = if(deleted_at IS NULL, ${column}, ${value})`;
  // The annotator may have finished one of the items in another tab meanwhile.
  await db.run(sql`
    UPDATE ${PROGRESS} SET claim_expires_at = ${timeSql(claimant.expiry)}, claim_turn = ${turn}, ${CLEAR_PENDING}, deleted_at = NULL,
      ${ifNew(sql`turn`, turn)}, ${ifNew(sql`created_at`, timeSql(claimant.now))}, ${ifNew(sql`updated_at`, timeSql(claimant.now))}
    WHERE ${ownRows(claimant, won)} AND ${reservation.stillReserved} AND NOT counted AND annotation_state <> 'skipped'`);
  const claimed = await db.column<string>(
    sql`SELECT item_id FROM ${PROGRESS} WHERE ${ownRows(claimant, won)} AND ${isClaimed(claimant.now)}`,
  );
  await reservation.cancel(won.filter((id) => !claimed.includes(id)));
  return won.filter((id) => claimed.includes(id));
}

async function reclaimItems(
  db: Connection,
  claimant: Claimant,
  itemIds: string[],
): Promise<{ reclaimedIds: string[]; lost: ClaimResult['lost'] }> {
  if (itemIds.length === 0) return { reclaimedIds: [], lost: [] };
  const { candidates } = await findClaimCandidates(db, claimant, [], itemIds.length, itemIds);
  const reclaimedIds = await claimTargets(
    db,
    claimant,
    itemIds.flatMap((id) => candidates.filter((target) => target.item_id === id)),
  );
  const finished = await db.column<string>(sql`
    SELECT item_id FROM ${PROGRESS} WHERE ${ownRows(claimant, itemIds)} AND annotation_state <> 'in_progress'`);
  return { reclaimedIds, lost: listLostClaims(itemIds, reclaimedIds, (id) => finished.includes(id)) };
}

async function claimNewItems(
  db: Connection,
  inProgress: ClaimsInProgress,
  claimant: Claimant,
  excludedIds: string[],
  count: number,
): Promise<{ newIds: string[]; availability: QueueAvailability }> {
  const newIds: string[] = [];
  for (let round = 0; ; round++) {
    const wanted = count - newIds.length;
    const { availability, candidates } = await findClaimCandidates(
      db,
      claimant,
      [...excludedIds, ...newIds],
      wanted + SPARE_CANDIDATES,
    );
    if (wanted === 0 || candidates.length === 0) return { newIds, availability };
    if (round === MAX_ATTEMPTS) throw tooMuchContention();
    const sought = Array.from(inProgress, (target) => target.item_id);
    const unsought = candidates.filter(({ item_id: id, free }) => free > sought.filter((other) => other === id).length);
    const choice = unsought.length > 0 ? unsought : candidates;
    // After a collision with another server, each server starts from a random candidate.
    const first = Math.floor(Math.random() * Math.min(round * 5, choice.length));
    const targets = choice.slice(first, first + wanted);
    for (const target of targets) inProgress.add(target);
    const won = await claimTargets(db, claimant, targets).finally(() =>
      targets.forEach((target) => inProgress.delete(target)),
    );
    newIds.push(...won);
    // Each claimed item was counted as available, so the counts can be corrected without another query.
    if (won.length === wanted)
      return { newIds, availability: { ...availability, available: availability.available - won.length } };
  }
}

/** The items are claimed one by one, which keeps the plan's order. */
async function claimWithGold(
  db: Connection,
  inProgress: ClaimsInProgress,
  claimant: Claimant,
  excludedIds: string[],
  plan: (GoldTurn | undefined)[],
  count: number,
): Promise<{ newIds: string[]; availability: QueueAvailability }> {
  let { newIds, availability } = await claimNewItems(db, inProgress, claimant, excludedIds, 0);
  for (const gold of Array.from({ length: count }, (_, at) => plan[at])) {
    if (gold && (gold.isPractice || availability.available > 0)) {
      if (!excludedIds.includes(gold.itemId))
        newIds = [...newIds, ...(await reclaimItems(db, claimant, [gold.itemId])).reclaimedIds];
    } else {
      const next = await claimNewItems(db, inProgress, claimant, [...excludedIds, ...newIds], 1);
      [newIds, availability] = [[...newIds, ...next.newIds], next.availability];
    }
  }
  return { newIds, availability };
}

export async function claimItems(
  db: Connection,
  inProgress: ClaimsInProgress,
  key: QueueKey,
  request: ClaimRequest,
  actor: ActorAndTime,
): Promise<ClaimResult> {
  const queue = await requireQueue(db, key);
  const claimant: Claimant = { ...actor, key, queue, expiry: getClaimExpiry(queue, actor.now) };
  const renewedIds = await renewClaims(db, claimant);
  const { reclaimedIds, lost } = await reclaimItems(db, claimant, listItemsToReclaim(request, renewedIds));
  const { heldIds, excludedIds, newCount } = planNewClaims(request, [...renewedIds, ...reclaimedIds]);
  const goldTurns = request.goldTurns ?? [];
  const goldIds = goldTurns.slice(0, newCount).flatMap((turn) => turn?.itemId ?? []);
  const { newIds, availability } =
    goldIds.length > 0
      ? await claimWithGold(db, inProgress, claimant, excludedIds, goldTurns, newCount)
      : await claimNewItems(db, inProgress, claimant, excludedIds, newCount);
  const items = await readItemsById(db, key, [...heldIds, ...newIds]);
  return { claims: items.map((item) => ({ item, expires_at: claimant.expiry })), lost, ...availability };
}
