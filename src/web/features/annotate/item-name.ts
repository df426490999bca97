import type { Item } from '../../../domain/queues/item.ts';

/** As the grid and the exports number it. */
export function itemName({ position_in_queue: position }: Item): string {
  return `Item ${position ?? ''}`.trim();
}
