import sql from 'sql-template-tag';
import { secondsAfter } from '../../../../domain/time.ts';
import type { QueueAvailability } from '../../interfaces/work-store.ts';
import { serveKeySql } from '../../query/serving.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, timeSql } from '../connection.ts';
import { isClaimed, isInQueue, isPending, itemsWithStates, slotsSql } from '../items/item-states.ts';
import { ANY_NUMBER_OF_SLOTS, type SlotRequester, type SlotTarget } from './reserve-slots.ts';

type Candidate = SlotTarget & { free: number };

interface CandidateSearch {
  availability: QueueAvailability;
  /** Items that others have answered come first, so that items get finished. */
  candidates: Candidate[];
}

/**
 * In one pass over the queue, counts what is left for the claimant apart from `excludedIds`, and finds the next items
 * to claim. With `among`, only those items are candidates, and they may be gold.
 */
export async function findClaimCandidates(
  db: Connection,
  { key, queue, userId, now }: SlotRequester,
  excludedIds: string[],
  limit: number,
  among?: string[],
): Promise<CandidateSearch> {
  const slots = slotsSql(queue);
  // An item that waits for its tie-break ranks with those that lack their last planned answer.
  const filled = queue.tie_break ? sql`s.completions - (i.tied AND s.completions > 1)` : sql`s.completions`;
  const serveKey = serveKeySql(queue, sql`toInt64(i.position)`);
  const mine = sql`annotator_id = ${userId}`;
  const taking = sql`NOT counted AND (${isClaimed(now)} OR NOT ${mine} AND ${isPending()})`;
  const more = sql`countIf(${taking}) AS takers, groupArrayIf(annotator_id, ${isClaimed(now)} AND NOT ${mine}) AS holders,
    minIf(if(${isClaimed(now)}, claim_expires_at, ${timeSql(secondsAfter(now, 1))}), ${taking}) AS expiry, max(${mine}) AS has_row,
    max(${mine} AND annotation_state <> 'in_progress') AS finished, max(${mine} AND counted) AS answered, max(${mine} AND annotation_state = 'skipped') AS skipped_it`;
  const open = sql`s.completions < ${slots} AND NOT s.answered AND NOT s.skipped_it AND i.id NOT IN (${excludedIds})`;
  const free = sql`toInt32(${slots} - s.completions - s.takers)`;
  const isGold = sql`i.gold_rank > 0`;
  const isCandidate = among
    ? sql`i.id IN (${among}) AND if(${isGold}, NOT s.finished, ${open} AND ${free} > 0)`
    : sql`${open} AND ${free} > 0`;
  const [row] = await db.all<
    QueueAvailability & { next: [number, number, number, string, string, number, number, number][] }
  >(sql`
    SELECT countIf(${open} AND ${free} > 0) AS available, countIf(${open} AND ${free} <= 0) AS held_by_others,
      countIf(s.skipped_it AND s.completions < ${slots}) AS skipped_by_me,
      toDateTime64(minIf(s.expiry, ${open} AND ${free} <= 0), 3, 'UTC') AS held_until,
      uniqExactArray(s.holders) AS other_annotators, count() AS total_items, countIf(s.completions >= ${slots}) AS done_items,
      (SELECT count() FROM ${PROGRESS} WHERE ${isInQueue(key)} AND ${mine} AND annotation_state = 'completed') AS completed_by_me,
      groupArraySortedIf(${limit})((-toInt32(${filled}), ${serveKey}, i.position, i.id, i.call_id, toUInt8(s.has_row), ${free}, if(${isGold}, ${ANY_NUMBER_OF_SLOTS}, ${slots})),
        ${isCandidate}) AS next
    FROM ${itemsWithStates(isInQueue(key), more)}`);
  if (!row) throw new Error('An aggregate gave no row.');
  const { next, ...availability } = row;
  return {
    availability,
    candidates: next.map(([, , , item_id, call_id, hasRow, left, itemSlots]) => ({
      item_id,
      call_id,
      has_row: hasRow === 1,
      slots: itemSlots,
      free: left,
    })),
  };
}
