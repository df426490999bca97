import { setImmediate as nextTurn } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import { sameJson } from '../../../domain/json/json.ts';
import { toQueueKey, type Queue } from '../../../domain/queues/queue.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { releaseClaimsWithoutAccess } from '../accounts/lost-access.ts';
import type { Context } from '../context.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { resumeListing } from '../rubrics/list-upkeep.ts';
import {
  applyQueueChanges,
  type QueueChanges,
  getQueueIncludingDeleted,
  getActiveQueue,
  QUEUE_SETTING_NAMES,
} from './queues.ts';

/** Each write is short, so that annotators can write in between. */
const EXTRAS_PER_WRITE = 500;

export async function updateQueue(context: Context, request: QueueKey & QueueChanges): Promise<Queue> {
  const { store } = context;
  const queue = await getActiveQueue(context, request);
  const key = toQueueKey(queue);
  const settings = await applyQueueChanges(context, request.project_id, queue, request);
  const slots = settings.annotators_per_item;
  const raises = slots > queue.annotators_per_item;
  const changed = QUEUE_SETTING_NAMES.filter(
    (name) => !sameJson(settings[name], queue[name]) && !(raises && name === 'annotators_per_item'),
  );
  if (changed.length > 0) {
    const edit = { id: uuid(), changed_by: context.user.id, based_on: queue.rubric_version };
    const reordered = changed.includes('order') && (await store.queues.hasAnswers(key));
    await store.queues.update(
      key,
      { ...Object.fromEntries(changed.map((name) => [name, settings[name]])), ...(reordered && { reordered }) },
      context.now(),
      edit,
    );
  }
  if (request.annotator_ids) await releaseClaimsWithoutAccess(context, key);
  if (raises) {
    // The extras are counted first, so that nobody can claim the new slots ahead of them, and an interrupted change can
    // be repeated.
    await countWaitingExtras(context, {
      ...(await getQueueIncludingDeleted(context, key)),
      annotators_per_item: slots,
    });
    await store.queues.update(key, { annotators_per_item: slots }, context.now());
  }
  const updated = await getQueueIncludingDeleted(context, key);
  // A question that has become optional needs no follow-up.
  if (updated.rubric_version !== queue.rubric_version && (await loadCarriedRubrics(context, updated)))
    await (
      await resumeListing(context, updated)
    )?.finished;
  return updated;
}

/** Gives the queue's free slots to the oldest extras whose only problem was the lack of a slot. */
export async function countWaitingExtras(context: Context, queue: Queue): Promise<void> {
  const extras = await runOnWorker(context, 'findWaitingExtras', queue, context.now());
  for (const some of splitIntoChunks(extras, EXTRAS_PER_WRITE)) {
    await context.store.slots.countExtras(toQueueKey(queue), some, queue.annotators_per_item, context.now());
    await nextTurn();
  }
}
