// Works out which items and queues have been finished, and makes a delivery of that for each webhook.
import { v5 as derivedUuid } from 'uuid';
import { groupBy } from '../../../domain/group-by.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { toAnswered } from '../../../domain/results/item-answers.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { needsTieBreak } from '../../../domain/results/ties.ts';
import type { CallChange } from '../../store/interfaces/automation-store.ts';
import type { Context } from '../context.ts';
import { loadItemDetails } from '../items/item-details.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { type Delivery, loadWebhooks, newDelivery, toDeliveryRecord, type Webhook } from './webhook-records.ts';

interface FinishEvent extends Pick<Delivery, 'type' | 'queue_id' | 'call_id'> {
  /** An event with the same key is the same event, and is not sent again. */
  key: string;
}

export async function queueWebhookEvents(context: Context, projectId: string, changes: CallChange[]): Promise<void> {
  const byQueue = groupBy(
    changes.filter(({ queue_id }) => queue_id !== ''),
    ({ queue_id }) => queue_id,
  );
  const webhooks = byQueue.size > 0 ? await loadWebhooks(context, { project_id: projectId }) : [];
  for (const [queueId, ofQueue] of webhooks.length > 0 ? byQueue : []) {
    const queue = await context.store.queues.read({ project_id: projectId, queue_id: queueId });
    if (queue?.deleted_at !== null) continue;
    const { events, awaitsTieBreak } = await findDoneItems(
      context,
      queue,
      ofQueue.flatMap(({ call_ids }) => call_ids),
    );
    await addDeliveries(context, webhooks, events);
    await noteQueueState(context, webhooks, queue, awaitsTieBreak, ofQueue[0]?.id ?? '');
  }
}

async function findDoneItems(
  context: Context,
  queue: Queue,
  callIds: string[],
): Promise<{ events: FinishEvent[]; awaitsTieBreak: boolean }> {
  const scorers = sheetScorers(await resolveScorers(context, queue.project_id, queue));
  const items = await context.store.items.readForCalls(queue.project_id, [queue.id], [...new Set(callIds)]);
  const full = (await loadItemDetails(context, queue, items)).filter(
    ({ state, slots }) => state === 'done' && slots > 0,
  );
  // An item seems done for a moment between its last planned answer and the opening of its tie-break slot.
  const done = full.filter(
    (detail) => !needsTieBreak(queue, { ...toAnswered(detail), position: detail.item.position_in_queue ?? 0 }, scorers),
  );
  const events = done.map(({ item, work, rulings }): FinishEvent => {
    const counted = work
      .filter((one) => one.counted)
      .map(({ annotator, submission_id }) => `${annotator.id} ${submission_id ?? ''}`);
    const key = [item.id, ...counted.sort(), ...rulings.map(({ id }) => id).sort()].join();
    return { type: 'item.done', queue_id: queue.id, call_id: item.call_id, key };
  });
  return { events, awaitsTieBreak: done.length < full.length };
}

/** A record marks a queue that has been announced as done, until it is seen to be open again. */
async function noteQueueState(
  context: Context,
  webhooks: Webhook[],
  queue: Queue,
  awaitsTieBreak: boolean,
  changeId: string,
): Promise<void> {
  const { automation, queues } = context.store;
  const { total_items = 0, done_items = 0 } = (await queues.readStats(queue.project_id, [queue.id]))[0] ?? {};
  const [announced] = await automation.list({ kind: 'finished_queue', ids: [queue.id] });
  if (total_items === 0 || done_items < total_items || awaitsTieBreak) {
    if (announced) await automation.remove({ kind: 'finished_queue', ids: [queue.id] });
  } else if (announced?.body.total_items !== total_items) {
    await addDeliveries(context, webhooks, [{ type: 'queue.done', queue_id: queue.id, call_id: null, key: changeId }]);
    await automation.put([
      {
        kind: 'finished_queue',
        id: queue.id,
        project_id: queue.project_id,
        parent_id: '',
        status: '',
        time: context.now(),
        body: { total_items },
      },
    ]);
  }
}

async function addDeliveries(context: Context, webhooks: Webhook[], events: FinishEvent[]): Promise<void> {
  const records = webhooks.flatMap((target) =>
    events
      .filter(({ type }) => target.events.some((wanted) => wanted === type))
      .map(({ key, ...event }) => {
        const id = derivedUuid(`${target.id} ${event.type} ${key}`, derivedUuid.URL);
        return toDeliveryRecord(target, newDelivery({ ...event, id, created_at: context.now() }), context.now());
      }),
  );
  if (records.length === 0) return;
  const known = await context.store.automation.list({ kind: 'delivery', ids: records.map(({ id }) => id) });
  await context.store.automation.put(records.filter(({ id }) => !known.some((other) => other.id === id)));
}
