import { isImportedAnnotator } from '../accounts/imported.ts';
import type { Queue } from '../queues/queue.ts';
import { createRandomKeys } from '../queues/random-order.ts';
import type { SheetItem } from './sheet.ts';

/** How a queue's items reach annotators. */
export interface Serving {
  queue: Pick<Queue, 'id' | 'order' | 'reordered'>;
  /** Someone holds these items now. */
  heldIds: ReadonlySet<string>;
  /** These items were labelled, but a hash has kept their labels out. */
  keptOutIds: ReadonlySet<string>;
}

/** A few skips or ties cannot move a share by more than about this much. */
const MOST_GAPS_PER_LABEL = 0.05;

/**
 * The labelled items are a random sample if they are all the items, or the first ones in a random order. Items that were
 * passed over are gaps: skips, ties, new items that have not caught up, and those before an item that was picked by hand.
 */
export function isRandomSample(
  labelled: SheetItem[],
  unlabelled: SheetItem[],
  { queue, heldIds, keptOutIds }: Serving,
): boolean {
  if (labelled.length === 0) return false;
  if (unlabelled.every(({ id }) => keptOutIds.has(id))) return true;
  if (queue.order !== 'random' || queue.reordered) return false;
  const isImported = ({ work }: SheetItem): boolean =>
    work.some(({ counted, annotator_id }) => counted && isImportedAnnotator(annotator_id));
  if (labelled.some(isImported)) return false;
  const getKey = createRandomKeys(queue.id);
  const reached = labelled.reduce((highest, { position }) => Math.max(highest, getKey(position)), 0);
  const gaps = unlabelled.filter(
    ({ id, position }) => getKey(position) < reached && !heldIds.has(id) && !keptOutIds.has(id),
  );
  return gaps.length <= labelled.length * MOST_GAPS_PER_LABEL;
}
