import type { LabelReport } from '../../../../domain/contract/imports.ts';
import { addsPlannedSlots } from '../../../../domain/queues/item-slots.ts';
import { type Queue, toQueueKey } from '../../../../domain/queues/queue.ts';
import { type Context, getActorAndTime } from '../../context.ts';
import { countWaitingExtras, updateAllTieBreaks } from '../../queues/update-queue.ts';
import type { LabelJob } from './label-job.ts';
import { type LabelCollection, noteLine } from './labels-by-call.ts';
import { storeAnswers } from './store-answers.ts';
import { storeScores } from './store-scores.ts';

/** Adds the calls to the queue, which is to have the settings in `slots`, and then stores their answers and scores. */
export async function storeLabels(
  context: Context,
  { queue: before, scorers, labels, watcher }: LabelJob,
  book: LabelCollection,
  slots: Pick<Queue, 'annotators_per_item' | 'overlap_share'>,
): Promise<Omit<LabelReport, 'key_path'>> {
  const queue = { ...before, ...slots };
  const key = toQueueKey(queue);
  const raises = addsPlannedSlots(before, queue);
  if (raises) await context.store.queues.update(key, slots, context.now());
  const addition = { calls: [...book.byCall.keys()], displayFields: [] };
  const { added_count, missing } = await context.store.items.add(key, addition, getActorAndTime(context));
  for (const callId of missing) {
    noteLine(book.unmatched, book.byCall.get(callId)?.[0]?.line ?? 0, 'Its call has been deleted.');
    book.byCall.delete(callId);
  }
  const steps = book.byCall.size * (Number(labels.answers.length > 0) + Number(labels.judges.length > 0));
  let step = 0;
  const pass = (wanted: unknown[]) => (): void => {
    if (wanted.length > 0) watcher.onProgress?.({ stage: 'labelling', share: step++ / steps });
  };
  const recount = labels.extras === 'raise';
  const stored = await storeAnswers(context, book, { queue, scorers, recount, onCall: pass(labels.answers) });
  // The new slots are for the file's labels, so earlier extras get only those that are left.
  if (raises) {
    await countWaitingExtras(context, queue);
    await updateAllTieBreaks(context, queue);
  }
  return {
    ...stored,
    scores: await storeScores(context, queue.project_id, book, pass(labels.judges)),
    queue_id: queue.id,
    items_added: added_count,
    raised_to: raises ? queue.annotators_per_item : null,
    unmatched: book.unmatched,
    ambiguous: book.ambiguous,
  };
}
