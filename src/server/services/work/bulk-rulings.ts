// A ruling on many items only adds rows. The last ruling on a question stands, so removing those rows undoes it.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import type { ruleOnItems as route } from '../../../domain/contract/bulk-rulings.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { RULING_TYPE } from '../../../domain/feedback/feedback.ts';
import { limits } from '../../../domain/limits.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { callRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { rulingId } from '../../../domain/results/ruling-id.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';
import type { Context } from '../context.ts';
import { loadQueueFeedback } from '../feedback/queue-feedback.ts';
import { createFeedback } from '../feedback/write-feedback.ts';
import { queryGridItems } from '../items/items.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { logQueueChange } from '../queues/log-queue-change.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { updateAllTieBreaks } from '../queues/update-queue.ts';
import { updateFollowUps } from '../rubrics/follow-up-list.ts';

const ROWS_PER_WRITE = 500;

type BulkRequest = ParsedRequestOf<typeof route>;

async function selectItemIds(
  context: Context,
  queue: Queue,
  { item_ids: ids, filter }: BulkRequest,
): Promise<string[]> {
  if (ids && !filter) return ids;
  if (ids || !filter) throw new Refusal(400, 'Give either item_ids or a filter; an empty filter selects every item.');
  const query = { ...toQueueKey(queue), ...filter, sort_by: [], offset: 0, limit: limits.rulingsAtOnce };
  const { total, items } = await queryGridItems(context, queue, query);
  if (total > items.length)
    throw new Refusal(400, `The filter selects ${total} items, and a ruling takes at most ${limits.rulingsAtOnce}.`);
  return items.map(({ id }) => id);
}

async function updateAfterRulings(context: Context, queue: Queue, callIds: string[]): Promise<void> {
  for (const some of queue.rubric_version > 1 ? splitIntoChunks(callIds, ROWS_PER_WRITE) : [])
    await updateFollowUps(context, queue, await context.store.items.readForCalls(queue.project_id, [queue.id], some));
  await updateAllTieBreaks(context, queue);
  await logQueueChange(context, toQueueKey(queue), callIds);
}

export async function ruleOnItems(context: Context, request: BulkRequest): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, request);
  const { project_id, queue_id, scorer_ref, value } = request;
  const batch_id = request.batch_id ?? uuid();
  const itemIds = await selectItemIds(context, queue, request);
  const { changing, ...counts } = await runOnWorker(context, 'planBulkRuling', queue, itemIds, scorer_ref, value);
  const rows = changing.map(({ id, call_id }) => ({
    id: rulingId(id, batch_id, scorer_ref),
    weave_ref: callRef(project_id, call_id),
  }));
  // The rows differ only in their call, so the checks of the first hold for all.
  const common = { project_id, queue_id, feedback_type: RULING_TYPE, payload: { scorer_ref, value, batch_id } };
  const [first] = await createFeedback(
    context,
    rows.slice(0, 1).map((row) => ({ ...common, ...row })),
  );
  if (first) {
    for (const some of splitIntoChunks(rows.slice(1), ROWS_PER_WRITE)) {
      await context.store.feedback.add(some.map((row) => ({ ...first, ...row })));
      await nextTurn();
    }
  }
  await updateAfterRulings(
    context,
    queue,
    changing.map(({ call_id }) => call_id),
  );
  return { batch_id, ruled: changing.length, ...counts };
}

export async function undoRulings(context: Context, key: QueueKey, batchId: string): Promise<number> {
  const queue = await getActiveQueue(context, key);
  const rows = await loadQueueFeedback(context, key, RULING_TYPE, { 'payload.batch_id': batchId });
  for (const some of splitIntoChunks(rows, ROWS_PER_WRITE)) {
    await context.store.feedback.purge(
      key.project_id,
      some.map(({ id }) => id),
    );
    await nextTurn();
  }
  await updateAfterRulings(
    context,
    queue,
    rows.flatMap((row) => getFeedbackCallId(row) ?? []),
  );
  return rows.length;
}
