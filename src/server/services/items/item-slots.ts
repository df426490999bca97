import { countSlots } from '../../../domain/queues/item-slots.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import type { Services } from '../context.ts';

/** Loads the number of slots of each of these items. Where all of a queue's items have the same, nothing is read. */
export async function loadSlotCounts(
  { store }: Services,
  queue: Queue,
  items: { id: string }[],
): Promise<(itemId: string) => number> {
  const vary = items.length > 0 && (queue.overlap_share < 1 || queue.tie_break);
  const slotted = vary
    ? await store.slots.readSlottedItems(
        toQueueKey(queue),
        items.map(({ id }) => id),
      )
    : [];
  const counts = new Map(slotted.map((item) => [item.id, countSlots(queue, item)]));
  return (itemId) => counts.get(itemId) ?? queue.annotators_per_item;
}
