import sql, { type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import { fillGoldTurns } from '../../../../domain/queues/gold.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { ClaimRequest, ClaimResult, QueueAvailability } from '../../interfaces/work-store.ts';
import { getClaimExpiry, listItemsToReclaim, listLostClaims, planNewClaims } from '../../rules/claims.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, sqlList } from '../connection.ts';
import { isActiveItemInQueue, readItemsById } from '../items/read-items.ts';
import { slotsSql } from '../items/serving-columns.ts';
import { readQueueStats, requireQueue } from '../queues/queues.ts';
import { clearExpiredClaims, dropClaims, readItemProgress, unfinishedSkips } from './progress.ts';

interface Claimant extends ActorAndTime {
  key: QueueKey;
  queue: Queue;
}

interface HeldByOthers {
  count: number;
  /** This is when the first of those claims expires. */
  until: string | null;
  /** The positions are a JSON list. */
  positions: string;
}

function liveClaims({ key, now }: Claimant): Sql {
  return sql`${PROGRESS} INDEXED BY claims_by_expiry WHERE queue_id = ${key.queue_id} AND claim_expires_at > ${now}`;
}

/** Holds if the item `i` is gold, and the claimant has not finished it. */
function isUnmetGold({ key, userId }: Claimant): Sql {
  return sql`i.gold AND ${isActiveItemInQueue(key)} AND NOT EXISTS (
    SELECT 1 FROM ${PROGRESS} WHERE item_id = i.id AND annotator_id = ${userId} AND annotation_state <> 'in_progress')`;
}

/** Holds if the item `i` is unfinished, and the claimant has neither a counted completion nor a skip on it. */
function needsClaimantsAnswer({ key, queue, userId }: Claimant): Sql {
  return sql`${isActiveItemInQueue(key)} AND i.filled < ${queue.annotators_per_item} AND (NOT i.worked OR NOT EXISTS (
    SELECT 1 FROM ${PROGRESS} WHERE item_id = i.id AND annotator_id = ${userId} AND (counted OR annotation_state = 'skipped')))`;
}

export function claimItems(db: Connection, key: QueueKey, request: ClaimRequest, actor: ActorAndTime): ClaimResult {
  return db.write(() => {
    const claimant: Claimant = { ...actor, key, queue: requireQueue(db, key) };
    const expiry = getClaimExpiry(claimant.queue, actor.now);
    const renewedIds = db.column<string>(
      sql`SELECT item_id FROM ${liveClaims(claimant)} AND annotator_id = ${actor.userId} ORDER BY claim_turn`,
    );
    db.run(sql`
      UPDATE ${PROGRESS} SET claim_expires_at = ${expiry} WHERE item_id IN ${sqlList(renewedIds)} AND annotator_id = ${actor.userId}`);
    const wantedIds = listItemsToReclaim(request, renewedIds);
    const reclaimedIds = wantedIds.length > 0 ? findStillFree(db, claimant, wantedIds) : [];
    const { heldIds, excludedIds, newCount } = planNewClaims(request, [...renewedIds, ...reclaimedIds]);
    const others = findHeldByOthers(db, claimant, excludedIds);
    const ordinaryIds = newCount > 0 ? findNextItems(db, claimant, excludedIds, others, newCount) : [];
    const newIds = request.goldTurns
      ? findStillFree(db, claimant, fillGoldTurns(request.goldTurns, ordinaryIds, newCount)).filter(
          (id) => !excludedIds.includes(id),
        )
      : ordinaryIds;
    const taken = [...reclaimedIds, ...newIds];
    clearExpiredClaims(db, taken, actor.now);
    for (const itemId of taken) {
      const turn = uuid();
      db.run(sql`
        INSERT INTO ${PROGRESS} (item_id, annotator_id, project_id, queue_id, annotation_state, claim_expires_at,
          claim_turn, turn, created_at, updated_at)
        VALUES (${itemId}, ${actor.userId}, ${key.project_id}, ${key.queue_id}, 'in_progress', ${expiry},
          ${turn}, ${turn}, ${actor.now}, ${actor.now})
        ON CONFLICT DO UPDATE SET claim_expires_at = excluded.claim_expires_at, claim_turn = excluded.claim_turn`);
    }
    return {
      claims: readItemsById(db, key, [...heldIds, ...newIds]).map((item) => ({ item, expires_at: expiry })),
      lost: listLostClaims(wantedIds, reclaimedIds, (id) => hasFinished(db, claimant, id)),
      ...readAvailability(db, claimant, [...excludedIds, ...newIds], others),
    };
  });
}

/** Finds the items that need the claimant's answer, but whose free slots are all claimed by others. */
function findHeldByOthers(db: Connection, claimant: Claimant, except: string[]): HeldByOthers {
  const found = db.get<HeldByOthers>(sql`
    SELECT count(*) AS count, min(claimed.expiry) AS until, json_group_array(i.position) AS positions FROM
      (SELECT item_id, count(*) AS claims, min(claim_expires_at) AS expiry FROM ${liveClaims(claimant)} GROUP BY item_id) AS claimed
    CROSS JOIN annotation_queue_items AS i ON i.id = claimed.item_id
    WHERE ${needsClaimantsAnswer(claimant)} AND i.id NOT IN ${sqlList(except)}
      AND i.completions + claimed.claims >= ${slotsSql(claimant.queue.annotators_per_item)}`);
  return found ?? { count: 0, until: null, positions: '[]' };
}

/**
 * Items that others have answered come first, so that items get finished. Items that others hold are skipped using only
 * the index.
 */
function findNextItems(
  db: Connection,
  claimant: Claimant,
  except: string[],
  held: HeldByOthers,
  limit: number,
): string[] {
  // Without the plus sign, SQLite plans the statement afresh whenever the limit is bound.
  return db.column(sql`
    SELECT i.id FROM annotation_queue_items AS i INDEXED BY items_to_serve
    WHERE i.position NOT IN (SELECT value FROM json_each(${held.positions}))
      AND i.id NOT IN ${sqlList(except)} AND ${needsClaimantsAnswer(claimant)}
    ORDER BY i.filled DESC, i.serve_key, i.position LIMIT +${limit}`);
}

function findStillFree(db: Connection, claimant: Claimant, itemIds: string[]): string[] {
  return db.column(sql`
    SELECT i.id FROM ${sqlList(itemIds)} AS asked CROSS JOIN annotation_queue_items AS i ON i.id = asked.value
    WHERE ${isUnmetGold(claimant)} OR ${needsClaimantsAnswer(claimant)} AND i.completions
      + (SELECT count(*) FROM ${PROGRESS} WHERE item_id = i.id AND claim_expires_at > ${claimant.now})
      < ${slotsSql(claimant.queue.annotators_per_item)}`);
}

function hasFinished(db: Connection, { userId }: Claimant, itemId: string): boolean {
  return readItemProgress(db, [itemId]).some(
    (record) => record.annotator_id === userId && record.annotation_state !== 'in_progress',
  );
}

/**
 * Counts what is left for the claimant, apart from `excludedIds`. It reads no untouched item, so its time does not grow
 * with the queue.
 */
function readAvailability(
  db: Connection,
  claimant: Claimant,
  excludedIds: string[],
  held: HeldByOthers,
): QueueAvailability {
  const { key, queue, userId } = claimant;
  const { total_items = 0, done_items = 0 } = readQueueStats(db, key.project_id, [key.queue_id])[0] ?? {};
  const skipped = db.number(sql`SELECT count(*) ${unfinishedSkips(key, userId)}`);
  const answered = db.number(sql`
    SELECT count(*) FROM ${PROGRESS} INDEXED BY counted_by_item_filled
    WHERE queue_id = ${key.queue_id} AND annotator_id = ${userId} AND counted AND item_filled < ${queue.annotators_per_item}`);
  const handled = db.number(sql`
    SELECT count(*) FROM ${sqlList([...new Set(excludedIds)])} AS hand
    CROSS JOIN annotation_queue_items AS i ON i.id = hand.value WHERE ${needsClaimantsAnswer(claimant)}`);
  return {
    available: total_items - done_items - skipped - answered - handled - held.count,
    held_by_others: held.count,
    skipped_by_me: skipped,
    held_until: held.until,
    other_annotators: db.number(
      sql`SELECT count(DISTINCT annotator_id) FROM ${liveClaims(claimant)} AND annotator_id <> ${userId}`,
    ),
    total_items,
    done_items,
    completed_by_me: db.number(
      sql`SELECT items FROM completion_tallies WHERE queue_id = ${key.queue_id} AND annotator_id = ${userId}`,
    ),
  };
}

export function releaseClaims(db: Connection, key: QueueKey, itemIds: string[], annotatorId: string): number {
  return db.write(() =>
    dropClaims(
      db,
      sql`item_id IN ${sqlList(itemIds)} AND annotator_id = ${annotatorId}
      AND +queue_id = ${key.queue_id} AND project_id = ${key.project_id}`,
    ),
  );
}

export function releaseAllClaimsExcept(db: Connection, key: QueueKey, itemIds: string[], annotatorId: string): number {
  return db.write(() => {
    const others = db.column<string>(sql`
      SELECT item_id FROM ${PROGRESS} INDEXED BY claims_by_expiry
      WHERE queue_id = ${key.queue_id} AND claim_expires_at IS NOT NULL AND annotator_id = ${annotatorId}
        AND item_id NOT IN ${sqlList(itemIds)}`);
    return releaseClaims(db, key, others, annotatorId);
  });
}
