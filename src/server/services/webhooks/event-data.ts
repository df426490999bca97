import { groupBy } from '../../../domain/group-by.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import type { Context } from '../context.ts';
import { finalRow } from '../export/final-rows.ts';
import { loadItemDetails } from '../items/item-details.ts';
import { resolveScorers } from '../queues/scorers.ts';
import type { Delivery } from './webhook-records.ts';

/** Returns what each delivery says, or undefined if its item or queue is gone. */
export async function loadEventData(
  context: Context,
  projectId: string,
  deliveries: Delivery[],
): Promise<(delivery: Delivery) => JsonObject | undefined> {
  const data = new Map<string, JsonObject>();
  for (const [queueId, ofQueue] of groupBy(deliveries, ({ queue_id }) => queue_id ?? '')) {
    const queue = await context.store.queues.read({ project_id: projectId, queue_id: queueId });
    if (!queue) continue;
    const scorers = sheetScorers(await resolveScorers(context, projectId, queue));
    const items = await context.store.items.readForCalls(
      projectId,
      [queueId],
      ofQueue.flatMap(({ call_id }) => call_id ?? []),
    );
    const details = await loadItemDetails(context, queue, items);
    const common = { project_id: projectId, queue_id: queueId, queue_name: queue.name };
    for (const { id, call_id } of ofQueue) {
      const detail = details.find(({ item }) => item.call_id === call_id);
      if (call_id === null) data.set(id, common);
      else if (detail)
        data.set(id, { ...common, item_id: detail.item.id, call_id, answers: finalRow(detail, scorers).answers });
    }
  }
  return ({ id }) => data.get(id);
}
