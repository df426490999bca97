import { setImmediate as nextTurn } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import { sameJson } from '../../../domain/json/json.ts';
import { addsPlannedSlots, breaksTies, SLOT_SETTING_NAMES } from '../../../domain/queues/item-slots.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { CompletionKey } from '../../../domain/results/incomplete.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { releaseClaimsWithoutAccess } from '../accounts/lost-access.ts';
import type { Context } from '../context.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { resumeListing } from '../rubrics/list-upkeep.ts';
import { loadWebhooks } from '../webhooks/webhook-records.ts';
import { logQueueChange } from './log-queue-change.ts';
import {
  applyQueueChanges,
  getActiveQueue,
  getQueueIncludingDeleted,
  QUEUE_SETTING_NAMES,
  type QueueChanges,
} from './queues.ts';

/** Each write is short, so that annotators can write in between. */
const ROWS_PER_WRITE = 500;

export async function updateQueue(context: Context, request: QueueKey & QueueChanges): Promise<Queue> {
  const { store } = context;
  const queue = await getActiveQueue(context, request);
  const key = toQueueKey(queue);
  const settings = await applyQueueChanges(context, request.project_id, queue, request);
  if (queue.has_gold && !settings.blind)
    throw new Refusal(409, 'A queue with gold items stays blind, or the earlier answers would give them away.');
  const { annotators_per_item, overlap_share, tie_break } = settings;
  const slots = { annotators_per_item, overlap_share, tie_break };
  const raises = addsPlannedSlots(queue, slots);
  const changed = QUEUE_SETTING_NAMES.filter(
    (name) => !sameJson(settings[name], queue[name]) && !(raises && name in slots),
  );
  const affectsSlots = [...SLOT_SETTING_NAMES, 'optional_scorer_refs' as const].some((name) => request[name] != null);
  // Fewer slots may finish these items, which only webhooks need to know.
  const hasWebhooks = affectsSlots && (await loadWebhooks(context, { project_id: key.project_id })).length > 0;
  const startedCallIds = hasWebhooks ? await runOnWorker(context, 'listStartedCallIds', queue) : [];
  if (changed.length > 0) {
    const edit = { id: uuid(), changed_by: context.user.id, based_on: queue.rubric_version };
    const reordered = changed.includes('order') && (await store.queues.hasAnswers(key));
    await store.queues.update(
      key,
      {
        ...Object.fromEntries(changed.map((name) => [name, settings[name]])),
        ...(reordered && { reordered }),
        ...(changed.includes('suggestion_judge_refs') && { had_suggestions: true }),
      },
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
      ...slots,
      tie_break: false,
    });
    await store.queues.update(key, slots, context.now());
  }
  const updated = await getQueueIncludingDeleted(context, key);
  if (affectsSlots) await updateAllTieBreaks(context, updated);
  // A question that has become optional needs no follow-up.
  if (updated.rubric_version !== queue.rubric_version && (await loadCarriedRubrics(context, updated)))
    await (
      await resumeListing(context, updated)
    )?.finished;
  await logQueueChange(context, key, startedCallIds);
  return updated;
}

/** Gives the queue's free slots to the oldest extras whose only problem was the lack of a slot. */
export async function countWaitingExtras(context: Context, queue: Queue, onlyItemIds?: Set<string>): Promise<void> {
  const waiting = await runOnWorker(context, 'findWaitingExtras', queue, context.now());
  await countExtras(
    context,
    queue,
    waiting.filter(({ item_id }) => onlyItemIds?.has(item_id) ?? true),
  );
}

export async function countExtras(context: Context, queue: Queue, extras: CompletionKey[]): Promise<void> {
  for (const some of splitIntoChunks(extras, ROWS_PER_WRITE)) {
    await context.store.slots.countExtras(toQueueKey(queue), some, queue, context.now());
    await logQueueChange(
      context,
      toQueueKey(queue),
      some.map(({ call_id }) => call_id),
    );
    await nextTurn();
  }
}

/** Opens the tie-break slots that the answers call for, gives them to extras where there are any, and closes the rest. */
export async function updateAllTieBreaks(context: Context, queue: Queue): Promise<void> {
  if (!breaksTies(queue)) return;
  const { neededIds: tiedIds, needlessIds } = await runOnWorker(context, 'findTieBreaks', queue);
  for (const some of splitIntoChunks(needlessIds, ROWS_PER_WRITE))
    await context.store.slots.closeTieBreaks(toQueueKey(queue), some);
  for (const some of splitIntoChunks(tiedIds, ROWS_PER_WRITE)) {
    await context.store.slots.openTieBreaks(toQueueKey(queue), some, queue);
    await nextTurn();
  }
  if (tiedIds.length > 0) await countWaitingExtras(context, queue, new Set(tiedIds));
}
