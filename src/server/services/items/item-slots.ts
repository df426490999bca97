import { countSlots } from '../../../domain/queues/item-slots.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import type { ItemHistory } from '../../store/interfaces/slot-store.ts';
import type { Services } from '../context.ts';

/** Loads the number of slots of each of these items. Where all of a queue's items have the same, nothing is read. */
export async function loadSlotCounts(
  { store }: Services,
  queue: Queue,
  items: { id: string }[],
): Promise<(itemId: string) => number> {
  const vary = items.length > 0 && (queue.overlap_share < 1 || queue.tie_break || queue.has_gold);
  const slotted = vary
    ? await store.slots.readSlottedItems(
        toQueueKey(queue),
        items.map(({ id }) => id),
      )
    : [];
  const counts = new Map(slotted.map((item) => [item.id, countSlots(queue, item)]));
  return (itemId) => counts.get(itemId) ?? queue.annotators_per_item;
}

export async function isGold(services: Services, queue: Queue, item: { id: string }): Promise<boolean> {
  return queue.has_gold && (await loadSlotCounts(services, queue, [item]))(item.id) === 0;
}

/** A completion that lost its slot by being set aside must not be taken for a sign that its item was requeued. */
export async function loadItemsWithExtras({ store }: Services, queue: Queue): Promise<ItemHistory[]> {
  const records = await store.slots.readItemsWithExtras(toQueueKey(queue));
  return records.map((record) =>
    Object.hasOwn(queue.set_aside, record.annotator_id) ? { ...record, counted_on_arrival: false } : record,
  );
}
