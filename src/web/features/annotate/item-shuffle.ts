import type { Shuffle } from '../../../domain/comparing/shown-order.ts';
import { findShuffleReach } from '../../../domain/comparing/shown-scorers.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue, QueueScorer } from '../../../domain/queues/queue.ts';

export type ItemShuffler = (item: Item) => Shuffle | undefined;

/** The order depends only on the annotator and the item, so it is the same on any device and at any later visit. */
export function createItemShuffler(queue: Queue, scorers: QueueScorer[], userId: string): ItemShuffler {
  if (!queue.shuffle_candidates) return () => undefined;
  const reach = findShuffleReach(scorers);
  // An item keeps one object, since a new one would make the viewer lay its call out again.
  const shuffles = new WeakMap<Item, Shuffle>();
  return (item) => {
    const shuffle = shuffles.get(item) ?? { seed: `${userId} ${item.id}`, reach };
    shuffles.set(item, shuffle);
    return shuffle;
  };
}
