import { v5 as derivedUuid } from 'uuid';
import type { flagItem as flagRoute, listFlags as listRoute } from '../../../domain/contract/flags.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { FLAG_RESOLUTION_TYPE, FLAG_TYPE } from '../../../domain/feedback/feedback.ts';
import { asText } from '../../../domain/query/as-text.ts';
import { callRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { noSuchItem } from '../../store/refusals.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';
import { loadPeople } from '../accounts/people.ts';
import type { Context } from '../context.ts';
import { loadQueueFeedback } from '../feedback/queue-feedback.ts';
import { buildFeedbackRow } from '../feedback/write-feedback.ts';
import { getActiveQueue } from '../queues/queues.ts';

function deriveId(...parts: string[]): string {
  return derivedUuid(JSON.stringify(parts), derivedUuid.URL);
}

/** A flag that was on its way is kept even if its item has been removed. */
export async function flagItem(context: Context, request: ParsedRequestOf<typeof flagRoute>): Promise<void> {
  const item = await context.store.items.read(request);
  if (!item) throw noSuchItem(request.item_id);
  const { project_id, queue_id } = item;
  const row = buildFeedbackRow(context, {
    id: deriveId(FLAG_TYPE, item.id, context.user.id, request.flag_id),
    project_id,
    queue_id,
    weave_ref: callRef(project_id, item.call_id),
    feedback_type: FLAG_TYPE,
    payload: { reason: request.reason.trim() },
  });
  await context.store.feedback.add([row]);
}

/** Flags on removed items are left out. */
export async function listFlags(context: Context, key: QueueKey): Promise<ResponseOf<typeof listRoute>> {
  await getActiveQueue(context, key);
  const rows = await loadQueueFeedback(context, key, FLAG_TYPE);
  if (rows.length === 0) return { flags: [] };
  const [resolutions, items, getPerson] = await Promise.all([
    loadQueueFeedback(context, key, FLAG_RESOLUTION_TYPE),
    context.store.items.readForCalls(
      key.project_id,
      [key.queue_id],
      [...new Set(rows.flatMap((row) => getFeedbackCallId(row) ?? []))],
    ),
    loadPeople(
      context,
      rows.map((row) => row.wb_user_id),
    ),
  ]);
  const resolvedIds = new Set(resolutions.map(({ payload }) => payload.flag_id));
  const itemsByCall = new Map(items.map((item) => [item.call_id, item]));
  const flags = rows.toReversed().flatMap((row) => {
    const item = itemsByCall.get(getFeedbackCallId(row) ?? '');
    if (!item) return [];
    return {
      id: row.id,
      item_id: item.id,
      position: item.position_in_queue ?? 0,
      annotator: getPerson(row.wb_user_id),
      reason: asText(row.payload.reason),
      created_at: row.created_at,
      resolved: resolvedIds.has(row.id),
    };
  });
  return { flags };
}

export async function resolveFlag(context: Context, key: QueueKey, flagId: string, resolved: boolean): Promise<void> {
  await getActiveQueue(context, key);
  const [flag] = await loadQueueFeedback(context, key, FLAG_TYPE, { id: flagId });
  if (!flag) throw new Refusal(404, `There is no flag ${flagId} in this queue.`);
  const id = deriveId(FLAG_RESOLUTION_TYPE, flagId);
  if (!resolved) return context.store.feedback.purge(key.project_id, [id]);
  const resolution = { ...flag, id, feedback_type: FLAG_RESOLUTION_TYPE, payload: { flag_id: flagId } };
  await context.store.feedback.add([buildFeedbackRow(context, resolution)]);
}
