// Choosing the next item, and counting those that are left, would each read the whole queue. So one pass makes an
// overview, which claims share, and the rounds keep it up to date from the rows that they read. It only suggests items:
// whether one can be claimed is always decided from the store.
import sql from 'sql-template-tag';
import { countSlots } from '../../../../domain/queues/item-slots.ts';
import type { ProgressState } from '../../../../domain/queues/item.ts';
import { type Queue, toQueueKey } from '../../../../domain/queues/queue.ts';
import { holdsClaim, type Progress } from '../../../../domain/queues/slots.ts';
import { serveKeySql } from '../../query/serving.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { Connection } from '../connection.ts';
import { isClaimed, isInQueue, itemsWithStates, slotsSql } from '../items/item-states.ts';
import type { ProgressRow } from './progress.ts';
import { isPending } from './reserve-slot.ts';
import { Round } from './round.ts';

/** For a queue up to this size, the pass is cheap enough to make for each batch. */
const SMALL_QUEUE_ITEMS = 2000;
const ITEMS_PER_GROUP = 300;
/** A larger queue's overview lasts longer, so that the rows read each second do not grow with the queue. */
const LIFETIME_MS_PER_ITEM = 1 / 3;
const LONGEST_LIFETIME_MS = 60_000;

type SlotRecord = Progress & Pick<ProgressRow, 'pending_until'>;

/** One item, or without an id the rest of a group of items whose records are alike, at the place of its first. */
export interface OverviewEntry {
  id?: string;
  items: number;
  slots: number;
  filled: number;
  serveKey: number;
  position: number;
  records: SlotRecord[];
  isStale?: boolean;
}

interface Group {
  slots: number;
  filled: number;
  records: [string, ProgressState, boolean, string | null, number][];
  items: number;
  first: [serveKey: number, position: number, id: string][];
}

export class QueueOverview {
  readonly #readAt = performance.now();
  readonly #totalItems: number;

  private constructor(
    private readonly queue: Queue,
    /** They are in the order of serving. */
    readonly entries: OverviewEntry[],
    private readonly completions: Map<string, number>,
  ) {
    this.#totalItems = entries.reduce((sum, { items }) => sum + items, 0);
    this.#sort();
  }

  /** `extraItems` makes room for items that the claimants will pass over. */
  static async read(db: Connection, queue: Queue, now: string, extraItems: number): Promise<QueueOverview> {
    const scope = isInQueue(toQueueKey(queue));
    const limit = ITEMS_PER_GROUP + extraItems;
    const more = sql`max(${isClaimed(now)}) AS claimed,
      groupArrayIf((annotator_id, toString(annotation_state), counted, claim_expires_at, pending_until),
        deleted_at IS NULL OR pending_until > ${Date.now()}) AS all_records`;
    const [groups, completions] = await Promise.all([
      db.all<Group>(sql`
        WITH s.completions >= ${slotsSql(queue)} AND NOT s.claimed AS is_done
        SELECT if(is_done, 0, ${slotsSql(queue)}) AS slots,
          if(is_done, 0, s.completions - (${queue.tie_break} AND i.tied AND s.completions > 1)) AS filled,
          if(is_done, [], arraySort(s.all_records)) AS records, count() AS items,
          groupArraySortedIf(${limit + 1})((${serveKeySql(queue, sql`toInt64(i.position)`)}, i.position, i.id), NOT is_done) AS first
        FROM ${itemsWithStates(scope, more)} GROUP BY slots, filled, records`),
      db.all<{ annotator_id: string; items: number }>(sql`
        SELECT annotator_id, count() AS items FROM ${PROGRESS} WHERE ${scope} AND annotation_state = 'completed' GROUP BY annotator_id`),
    ]);
    const entries = groups.flatMap((group) => toEntries(group, limit));
    return new QueueOverview(queue, entries, new Map(completions.map((row) => [row.annotator_id, row.items])));
  }

  get isOfSmallQueue(): boolean {
    return this.#totalItems <= SMALL_QUEUE_ITEMS;
  }

  get ageMs(): number {
    return performance.now() - this.#readAt;
  }

  get isExpired(): boolean {
    return this.ageMs > Math.min(this.#totalItems * LIFETIME_MS_PER_ITEM, LONGEST_LIFETIME_MS);
  }

  isReusableFor(queue: Queue): boolean {
    return !this.isOfSmallQueue && !this.isExpired && queue.updated_at === this.queue.updated_at;
  }

  countCompletions(annotatorId: string): number {
    return this.completions.get(annotatorId) ?? 0;
  }

  /** Has the next claim read these items again. */
  markStale(itemIds: string[]): void {
    for (const entry of this.entries) entry.isStale ||= itemIds.includes(entry.id ?? '');
  }

  /** Lists the items that are most likely to have changed on another server. */
  listChangingIds(now: string): string[] {
    return this.entries.flatMap(({ id, isStale, records }) =>
      id !== undefined && (isStale === true || records.some((record) => holdsClaim(record, now) || isPending(record)))
        ? [id]
        : [],
    );
  }

  update(round: Round): void {
    for (const entry of this.entries) {
      if (entry.id === undefined || !round.items.has(entry.id)) continue;
      const item = round.items.get(entry.id);
      this.#addCompletions(entry.records, -1);
      entry.records = round.getRows(entry.id);
      this.#addCompletions(entry.records, 1);
      const counted = entry.records.filter((record) => record.counted).length;
      // An item that waits for its tie-break ranks with those that lack their last planned answer.
      entry.filled = counted - Number(this.queue.tie_break && item?.tied === true && counted > 1);
      entry.items = Number(item?.deleted_at === null);
      entry.slots = item ? countSlots(this.queue, item) : 0;
      entry.isStale = false;
    }
    this.#sort();
  }

  #addCompletions(records: SlotRecord[], step: 1 | -1): void {
    for (const { annotator_id: id, annotation_state: state } of records) {
      if (state === 'completed') this.completions.set(id, this.countCompletions(id) + step);
    }
  }

  /** Items that others have answered come first, so that items get finished. */
  #sort(): void {
    this.entries.sort((a, b) => b.filled - a.filled || a.serveKey - b.serveKey || a.position - b.position);
  }
}

function toEntries({ slots, filled, items, first, ...group }: Group, limit: number): OverviewEntry[] {
  const records = group.records.map(([annotator_id, annotation_state, counted, claim_expires_at, pending_until]) => ({
    annotator_id,
    annotation_state,
    counted,
    claim_expires_at,
    pending_until,
  }));
  const named = first
    .slice(0, limit)
    .map(([serveKey, position, id]) => ({ id, items: 1, slots, filled, serveKey, position, records }));
  const [serveKey = 0, position = 0] = first[limit] ?? [];
  const rest = items - named.length;
  return rest > 0 ? [...named, { items: rest, slots, filled, serveKey, position, records }] : named;
}
