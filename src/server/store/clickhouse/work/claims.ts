import { v7 as uuid } from 'uuid';
import { fillGoldTurns } from '../../../../domain/queues/gold.ts';
import { countSlots } from '../../../../domain/queues/item-slots.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { holdsClaim } from '../../../../domain/queues/slots.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { ClaimRequest, ClaimResult } from '../../interfaces/work-store.ts';
import { getClaimExpiry, listItemsToReclaim, listLostClaims, planNewClaims } from '../../rules/claims.ts';
import { Connection } from '../connection.ts';
import { isInSameQueue } from '../items/item-scopes.ts';
import { readItemsById } from '../items/read-items.ts';
import { countAvailability, getStanding, listFreeEntries } from './availability.ts';
import { QueueOverview } from './queue-overview.ts';
import { clearMarks, NO_MARK, type Requester, reserveSlot } from './reserve-slot.ts';
import { Round, type WorkItem } from './round.ts';
import { WorkLoop, type WorkTask } from './work-loop.ts';

const SPARE_CANDIDATES = 20;
/** Before someone is told that a large queue has nothing left, its overview must be younger than this. */
const FRESH_MS = 2000;

type Outcome = Omit<ClaimResult, 'claims'> & { itemIds: string[]; expiry: string };

export async function claimItems(
  db: Connection,
  loop: WorkLoop,
  key: QueueKey,
  request: ClaimRequest,
  actor: ActorAndTime,
): Promise<ClaimResult> {
  const { itemIds, expiry, ...result } = await loop.run(new ClaimTask(key, request, { ...actor, turn: uuid() }));
  const items = await readItemsById(db, key, itemIds);
  return { ...result, claims: items.map((item) => ({ item, expires_at: expiry })) };
}

class ClaimTask implements WorkTask<Outcome> {
  readonly claim: WorkTask<Outcome>['claim'];
  /** These items are being claimed or have been. Each has its place in the order of the annotator's claims. */
  readonly #sought = new Map<string, string>();
  /** A claim whose expiry has changed since it was first seen has been renewed, whether by this request or another. */
  readonly #firstExpiries = new Map<string, string | null>();
  #renewedIds: string[] = [];
  #reclaimIds: string[] | undefined;
  #needsCandidates = true;
  #misses = 0;
  #usedUpOverview: QueueOverview | undefined;

  constructor(
    readonly key: QueueKey,
    private readonly request: ClaimRequest,
    readonly requester: Requester,
  ) {
    this.claim = {
      excludedCount: request.exclude.length,
      needsNewOverview: (overview) => overview === this.#usedUpOverview,
    };
  }

  listItemIds(overview: QueueOverview | undefined, taskCount: number): string[] {
    const { count, exclude, reclaim = [], goldTurns = [] } = this.request;
    const ids = [
      ...this.#renewedIds,
      ...this.#sought.keys(),
      ...exclude,
      ...reclaim,
      ...goldTurns.flatMap((turn) => turn?.itemId ?? []),
    ];
    if (!overview || !this.#needsCandidates) return ids;
    const enough = ids.length + (count * taskCount + SPARE_CANDIDATES) * 4 ** this.#misses;
    for (const { id } of listFreeEntries(overview, this.requester, new Set(ids))) {
      if (id === undefined || ids.push(id) >= enough) break;
    }
    return [...ids, ...overview.listChangingIds(this.requester.now)];
  }

  step(round: Round, queue: Queue, overview: QueueOverview | undefined): Outcome | undefined {
    if (!overview) throw new Error('A claim has no overview.');
    const { userId, now } = this.requester;
    const expiry = getClaimExpiry(queue, now);
    const live = round.rows
      .filter((row) => row.annotator_id === userId && holdsClaim(row, now) && isInSameQueue(row, this.key))
      .sort((a, b) => a.claim_turn.localeCompare(b.claim_turn));
    for (const row of live) if (!this.#firstExpiries.has(row.id)) this.#firstExpiries.set(row.id, row.claim_expires_at);
    const isLive = (id: string): boolean => live.some((row) => row.item_id === id);
    this.#renewedIds = live.map((row) => row.item_id).filter((id) => !this.#sought.has(id));
    if (!this.#reclaimIds) {
      this.#reclaimIds = listItemsToReclaim(this.request, this.#renewedIds);
      for (const id of this.#reclaimIds) this.#sought.set(id, uuid());
    }
    for (const id of this.#sought.keys()) if (!isLive(id)) this.#seek(round, queue, id);
    this.#needsCandidates = !this.#seekNewItems(round, queue, overview);

    // A renewal waits for the round that confirms the new claims, so that both share one UPDATE.
    const soughtIds = [...this.#sought.keys()];
    if (this.#needsCandidates || soughtIds.some((id) => round.listNewlyMarked(id).includes(userId))) return undefined;
    const due = live.filter(
      (row) => row.claim_expires_at !== expiry && row.claim_expires_at === this.#firstExpiries.get(row.id),
    );
    for (const row of due) round.change(row, { claim_expires_at: expiry });
    if (due.length > 0 || !soughtIds.every(isLive)) return undefined;

    const { heldIds, excludedIds } = planNewClaims(this.request, [...this.#renewedIds, ...soughtIds]);
    const isFinished = (id: string): boolean =>
      round.getItem(this.key, id) !== undefined && this.#hasFinished(round, id);
    return {
      itemIds: heldIds,
      expiry,
      lost: listLostClaims(this.#reclaimIds, soughtIds, isFinished),
      ...countAvailability(overview, this.requester, new Set(excludedIds)),
    };
  }

  #hasFinished(round: Round, itemId: string): boolean {
    return (round.getRecord(itemId, this.requester.userId)?.annotation_state ?? 'in_progress') !== 'in_progress';
  }

  /** Returns the item if the annotator may claim it, after those who have marked it in this round. */
  #findClaimable(round: Round, queue: Queue, itemId: string): WorkItem | undefined {
    const item = round.getItem(this.key, itemId);
    if (item?.deleted_at !== null) return undefined;
    if (item.gold) return this.#hasFinished(round, itemId) ? undefined : item;
    const rows = round.getRows(itemId);
    // Between pending marks, `reserveSlot` decides.
    const isMarked = rows.some((row) => row.pending_turn === this.requester.turn);
    const slots = countSlots(queue, item) - (isMarked ? 0 : round.listNewlyMarked(itemId).length);
    const standing = getStanding({ slots, records: rows }, this.requester);
    return standing === 'free' || (standing === 'held' && isMarked) ? item : undefined;
  }

  /** Takes the next step towards a claim on a sought item, or gives the item up. */
  #seek(round: Round, queue: Queue, itemId: string): void {
    const { now } = this.requester;
    const item = this.#findClaimable(round, queue, itemId);
    const row = item
      ? reserveSlot(round, this.requester, item, item.gold ? Infinity : countSlots(queue, item))
      : 'full';
    if (row === 'full') {
      this.#sought.delete(itemId);
      clearMarks(round, round.getRows(itemId), this.requester);
    } else if (row !== 'pending') {
      const turn = this.#sought.get(itemId) ?? '';
      const ifNew = row.deleted_at !== null && { turn, created_at: now, updated_at: now, deleted_at: null };
      round.change(row, { ...NO_MARK, ...ifNew, claim_expires_at: getClaimExpiry(queue, now), claim_turn: turn });
    }
  }

  /** Returns false if it must see more of the queue first. */
  #seekNewItems(round: Round, queue: Queue, overview: QueueOverview): boolean {
    const { excludedIds, newCount } = planNewClaims(this.request, [...this.#renewedIds, ...this.#sought.keys()]);
    if (newCount === 0) return true;
    const ordinaryIds: string[] = [];
    for (const { id } of listFreeEntries(overview, this.requester, new Set(excludedIds))) {
      if (id === undefined) return this.#askForNewOverview(overview);
      if (!round.items.has(id)) return this.#askForMoreItems();
      if (this.#findClaimable(round, queue, id) && ordinaryIds.push(id) === newCount) break;
    }
    if (ordinaryIds.length < newCount && overview.ageMs > FRESH_MS && !this.#usedUpOverview)
      return this.#askForNewOverview(overview);
    const newSoFar = [...this.#sought.keys()].filter((id) => !this.#reclaimIds?.includes(id)).length;
    const goldTurns = (this.request.goldTurns ?? [])
      .slice(newSoFar)
      .map((turn) =>
        turn && !excludedIds.includes(turn.itemId) && this.#findClaimable(round, queue, turn.itemId) ? turn : undefined,
      );
    for (const id of fillGoldTurns(goldTurns, ordinaryIds, newCount)) {
      this.#sought.set(id, uuid());
      this.#seek(round, queue, id);
    }
    return true;
  }

  #askForMoreItems(): false {
    // The first read of candidates after a lost slot is no sign that too few were read.
    if (this.#needsCandidates) this.#misses++;
    return false;
  }

  #askForNewOverview(overview: QueueOverview): false {
    this.#usedUpOverview = overview;
    return false;
  }
}
