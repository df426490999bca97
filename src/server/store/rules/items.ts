import type { Item } from '../../../domain/queues/item.ts';
import { type Sample, sampler } from '../../../domain/random.ts';

/** Returns a filter that chooses which of `total` calls to add. Call it once for each call, in order. */
export function createSampleFilter(total: number, sample: Sample | null | undefined): () => boolean {
  return sample ? sampler(total, sample) : () => true;
}

/** Deleting a call removes its items from their queues, but their answers are still exported as before. */
export function undeleteItemsForExport(items: Item[], removedWithCall: Set<string>): Item[] {
  return items.map((item) => (removedWithCall.has(item.id) ? { ...item, deleted_at: null } : item));
}
