import type { LabelOptions } from '../../../../domain/imports/label-options.ts';
import { limits } from '../../../../domain/limits.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { takesSlot } from '../../../../domain/queues/slots.ts';
import { Refusal } from '../../../../domain/refusal.ts';
import type { Context } from '../../context.ts';
import type { LabelCollection } from './labels-by-call.ts';
import { streamLabelledCalls } from './queue-work.ts';

/** Returns the `annotators_per_item` to import with. Extras count in no result, so the user must agree to make any. */
export async function findSlotsNeeded(
  context: Context,
  queue: Queue,
  book: LabelCollection,
  policy: LabelOptions['extras'],
): Promise<number> {
  const slots = queue.annotators_per_item;
  if (policy === 'keep') return slots;
  let [needed, items] = [slots, 0];
  for await (const { answers, progress } of streamLabelledCalls(context, queue, book)) {
    const takers = progress.filter((record) => takesSlot(record, context.now()));
    // An existing extra comes from an earlier choice, and counts only if the number of annotators is raised.
    const placed = (policy === 'raise' ? takers : progress).map(({ annotator_id }) => annotator_id);
    const newcomers = [...answers.keys()].filter((id) => !placed.includes(id)).length;
    if (newcomers === 0 || takers.length + newcomers <= slots) continue;
    items++;
    needed = Math.max(needed, takers.length + newcomers);
  }
  const most = Math.min(needed, limits.annotatorsPerItem);
  if (items === 0 || policy === 'raise') return most;
  const which = items === 1 ? '1 item' : `${items.toLocaleString('en')} items`;
  throw new Refusal(400, `${which} would have up to ${needed} annotators, and the queue asks for ${slots}.`, {
    raise_to: most,
  });
}
