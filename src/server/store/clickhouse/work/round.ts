// A round is one read of the progress rows that a batch needs, the changes that are decided from them, and one write.
import sql, { join, raw, type Sql } from 'sql-template-tag';
import { groupBy } from '../../../../domain/group-by.ts';
import type { SlottedItem } from '../../../../domain/queues/item-slots.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { Connection } from '../connection.ts';
import { isAmongItems, isInAnyQueue, isInSameQueue, type ItemsOfQueue } from '../items/item-scopes.ts';
import { FINGERPRINT, isRecord, progressId, type ProgressRow } from './progress.ts';

export type WorkItem = Pick<Item, 'id' | 'call_id' | 'deleted_at'> & SlottedItem & QueueKey;

const asJson =
  (type: string) =>
  (text: Sql): Sql =>
    sql`JSONExtract(${text}, ${raw(`'${type}'`)})`;
const asTime = (text: Sql): Sql => sql`parseDateTime64BestEffortOrNull(JSONExtractString(${text}), 3, 'UTC')`;

/** Says how each column that a round can change is read from its JSON text. */
const COLUMNS = {
  annotation_state: asJson('String'),
  counted: asJson('Bool'),
  claim_expires_at: asTime,
  claim_turn: asJson('String'),
  pending_turn: asJson('String'),
  pending_until: asJson('UInt64'),
  turn: asJson('String'),
  duration_ms: asJson('Nullable(UInt64)'),
  submitted_at: asTime,
  attempt_id: asJson('UUID'),
  submission_ids: asJson('Array(String)'),
  submissions_counted: asJson('Array(Bool)'),
  created_at: asTime,
  updated_at: asTime,
  deleted_at: asTime,
} satisfies Partial<Record<keyof ProgressRow, (text: Sql) => Sql>>;

export type RowChanges = Partial<Pick<ProgressRow, keyof typeof COLUMNS>>;
type Mark = Pick<ProgressRow, 'pending_turn' | 'pending_until'>;

export function selectWorkItems(db: Connection, scopes: ItemsOfQueue[]): Promise<WorkItem[]> {
  return db.all(sql`
    SELECT project_id, queue_id, id, call_id, deleted_at, position, tied, toBool(gold_rank) AS gold
    FROM annotation_queue_items WHERE ${isAmongItems(scopes)}`);
}

export class Round {
  readonly #rowsByItem: Map<string, ProgressRow[]>;
  readonly #changes = new Map<ProgressRow, RowChanges>();
  readonly #newRows: object[] = [];
  readonly #newlyMarked = new Map<string, string[]>();
  readonly #sideWork: (() => Promise<unknown>)[] = [];

  /** `items` has every item whose rows were read. One that does not exist is undefined. */
  constructor(
    readonly items: ReadonlyMap<string, WorkItem | undefined>,
    readonly rows: ProgressRow[],
  ) {
    this.#rowsByItem = groupBy(rows, (row) => row.item_id);
  }

  getItem(queue: QueueKey, itemId: string): WorkItem | undefined {
    const item = this.items.get(itemId);
    return item && isInSameQueue(item, queue) ? item : undefined;
  }

  getRows(itemId: string): ProgressRow[] {
    return this.#rowsByItem.get(itemId) ?? [];
  }

  getRecord(itemId: string, annotatorId: string): ProgressRow | undefined {
    return this.getRows(itemId).find((row) => row.annotator_id === annotatorId && isRecord(row));
  }

  /** Lists the annotators who have marked the item in this round. */
  listNewlyMarked(itemId: string): string[] {
    return this.#newlyMarked.get(itemId) ?? [];
  }

  /**
   * A change is dropped if the row has another in this round, or has changed in the store since it was read. So only the
   * next round tells whether it was made.
   */
  change(row: ProgressRow, changes: RowChanges): void {
    if (!this.#changes.has(row)) this.#changes.set(row, changes);
  }

  /** Marks the annotator's record as pending, or else inserts a blank row with the mark. */
  mark(item: WorkItem, { userId, now }: ActorAndTime, mark: Mark): void {
    this.#newlyMarked.set(item.id, [...this.listNewlyMarked(item.id), userId]);
    const record = this.getRecord(item.id, userId);
    if (record) return this.change(record, mark);
    const { project_id, queue_id, id: item_id, call_id } = item;
    const names = { project_id, queue_id, id: progressId(item_id, userId), item_id, call_id, annotator_id: userId };
    this.#newRows.push({
      ...names,
      ...mark,
      annotation_state: 'in_progress',
      created_at: now,
      updated_at: now,
      deleted_at: now,
    });
  }

  /** The work is finished before the next round starts. */
  addSideWork(work: () => Promise<unknown>): void {
    this.#sideWork.push(work);
  }

  get isEmpty(): boolean {
    return this.#changes.size + this.#newRows.length + this.#sideWork.length === 0;
  }

  /** Every statement has ended when this returns, even if one has failed. */
  async write(db: Connection): Promise<void> {
    const writes = [db.insert(PROGRESS.sql, this.#newRows), this.#update(db), ...this.#sideWork.map((work) => work())];
    await Promise.allSettled(writes);
    await Promise.all(writes);
  }

  async #update(db: Connection): Promise<void> {
    if (this.#changes.size === 0) return;
    const changes: Record<string, unknown>[] = [...this.#changes.values()];
    const rows = Array.from(this.#changes, ([row, changed]) => ({ ...row, ...changed }));
    const fingerprints = rows.map((row) => row.fingerprint);
    const sets = Object.entries(COLUMNS)
      .filter(([name]) => changes.some((changed) => name in changed))
      .map(([name, parse]) => {
        const texts = rows.map((row: Record<string, unknown>) => JSON.stringify(row[name]));
        return sql`${raw(name)} = ${parse(sql`${texts}[indexOf(${fingerprints}, ${FINGERPRINT})]`)}`;
      });
    await db.run(sql`
      UPDATE ${PROGRESS} SET ${join(sets)}
      WHERE ${isInAnyQueue(rows, (ofQueue) => sql`id IN (${ofQueue.map(({ id }) => id)})`)} AND ${FINGERPRINT} IN (${fingerprints})`);
  }
}
