import type { Item } from '../../../domain/queues/item.ts';

/** Names an item by the number that it has in the grid and the exports. */
export function itemName({ position_in_queue: position }: Item): string {
  return `Item ${position ?? ''}`.trim();
}
