import type { CallSelection } from '../../../domain/calls/call.ts';
import type { queryItemGrid } from '../../../domain/contract/item-grid.ts';
import type { queryItems } from '../../../domain/contract/items.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Sample } from '../../../domain/random.ts';
import type { ActorAndTime } from './arguments.ts';
import type { QueueKey } from './queue-store.ts';

export interface ItemKey extends QueueKey {
  item_id: string;
}

export interface AddItemsRequest {
  /** A list of distinct ids is added in its order. A selection is added oldest first. */
  calls: string[] | CallSelection;
  sample?: Sample | null;
  displayFields: string[];
  /** If set, a removed item stays removed. */
  keepRemoved?: boolean;
}

export interface RuleTally {
  added_by: string;
  items: number;
  /** How many were added since the given time. */
  recent: number;
  last_at: string;
}

export interface AddItemsResult {
  added_count: number;
  duplicates: number;
  missing: string[];
}

export type ItemsQuery = ParsedRequestOf<typeof queryItems> & {
  /** If set, an item's state is that of this annotator's record alone. */
  annotatorId?: string;
};
export type GridQuery = Omit<ParsedRequestOf<typeof queryItemGrid>, 'incomplete' | 'only'> & {
  /** If set, the grid is limited to these items. */
  itemIds?: string[];
  /** A scorer that is named here by its ref sorts by these ranks. They are indexed by position, and 0 comes last. */
  scorerRanks?: Record<string, number[]>;
};

export interface ItemStore {
  /** A call is in a queue at most once. Adding the call of a removed item restores that item. */
  add(queue: QueueKey, addition: AddItemsRequest, actor: ActorAndTime): Promise<AddItemsResult>;
  /** Adds the calls of another queue's items, with their display fields. */
  copy(from: QueueKey, to: QueueKey, actor: ActorAndTime): Promise<void>;
  /** Returns the item even if it has been removed. */
  read(key: ItemKey): Promise<Item | undefined>;
  /** Returns the items that these calls have in these queues, except removed ones. */
  readForCalls(projectId: string, queueIds: string[], callIds: string[]): Promise<Item[]>;
  query(query: ItemsQuery): Promise<Item[]>;
  queryGrid(query: GridQuery, now: string): Promise<{ total: number; items: Item[] }>;
  /**
   * Yields the items that anyone has completed or skipped, including removed ones, in the order in which they were
   * added.
   */
  streamWorked(queue: QueueKey): AsyncIterable<Item[]>;
  /** Counts the items that each rule has added, including those that were removed since. */
  countAddedByRules(queue: QueueKey, since: string): Promise<RuleTally[]>;
  readFacets(queue: QueueKey): Promise<{ displayFields: string[]; annotatorIds: string[] }>;
  /** The next three methods return how many items they changed. */
  remove(queue: QueueKey, itemIds: string[], now: string): Promise<number>;
  restore(queue: QueueKey, itemIds: string[], now: string): Promise<number>;
  requeue(queue: QueueKey, itemIds: string[]): Promise<number>;
}
