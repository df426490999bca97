import type { LabelOptions } from '../../../../domain/imports/label-options.ts';
import { limits } from '../../../../domain/limits.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { takesSlot } from '../../../../domain/queues/slots.ts';
import { Refusal } from '../../../../domain/refusal.ts';
import type { Context } from '../../context.ts';
import type { LabelCollection } from './labels-by-call.ts';
import { streamLabelledCalls } from './queue-work.ts';

/**
 * Returns the slot settings to import with. Extras count in no result, so the user must agree to make any. A tie-break
 * slot that the file's labels might open is not counted on.
 */
export async function findSlotsNeeded(
  context: Context,
  queue: Queue,
  book: LabelCollection,
  policy: LabelOptions['extras'],
): Promise<Pick<Queue, 'annotators_per_item' | 'overlap_share'>> {
  const { annotators_per_item: slots, overlap_share: share } = queue;
  if (policy === 'keep') return { annotators_per_item: slots, overlap_share: share };
  let [needed, items] = [0, 0];
  for await (const { answers, progress, slots: itemSlots } of streamLabelledCalls(context, queue, book)) {
    const takers = progress.filter((record) => takesSlot(record, context.now()));
    // An existing extra comes from an earlier choice, and counts only if the number of annotators is raised.
    const placed = (policy === 'raise' ? takers : progress).map(({ annotator_id }) => annotator_id);
    const newcomers = [...answers.keys()].filter((id) => !placed.includes(id)).length;
    // A gold item has no slots, and takes any number of answers.
    if (newcomers === 0 || itemSlots === 0) continue;
    // Raising closes the tie-break slots, so the items that fit today are measured too.
    needed = Math.max(needed, takers.length + newcomers);
    if (takers.length + newcomers > itemSlots) items++;
  }
  if (items === 0) return { annotators_per_item: slots, overlap_share: share };
  const most = Math.min(Math.max(needed, slots), limits.annotatorsPerItem);
  if (policy === 'raise') return { annotators_per_item: most, overlap_share: 1 };
  const which = items === 1 ? '1 item' : `${items.toLocaleString('en')} items`;
  const asked = share < 1 && slots > 1 ? `${slots} on some items and 1 on the rest` : slots;
  throw new Refusal(400, `${which} would have up to ${needed} annotators, and the queue asks for ${asked}.`, {
    raise_to: most,
  });
}
