import { setImmediate as nextTurn } from 'node:timers/promises';
import { toQueueKey, type Queue } from '../../../domain/queues/queue.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { loadItemDetails, type ItemDetail } from '../items/item-details.ts';

/** A call may be 16 MiB, so few are held at once. */
const ITEMS_AT_ONCE = 10;

/** Yields the items that anyone has completed or skipped, a few at a time, in the order of adding. Removed items are included. */
export async function* streamWorkedItems(context: Context, queue: Queue): AsyncGenerator<ItemDetail[]> {
  for await (const items of context.store.items.streamWorked(toQueueKey(queue))) {
    for (const some of splitIntoChunks(items, ITEMS_AT_ONCE)) yield await loadItemDetails(context, queue, some);
  }
}

/** Yields the items that have a counted completion or a ruling. Removed items are left out. */
export async function* streamAnsweredItems(context: Context, queue: Queue): AsyncGenerator<ItemDetail> {
  for await (const details of streamWorkedItems(context, queue)) {
    for (const detail of details) {
      const { item, work, rulings } = detail;
      if (item.deleted_at === null && (rulings.length > 0 || work.some(({ counted }) => counted))) yield detail;
      // Making an example or a digest of a long call takes milliseconds, and annotators must not wait for a hundred.
      await nextTurn();
    }
  }
}
