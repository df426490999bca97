import { v5 as derivedUuid } from 'uuid';
import type { changeGrouping as route } from '../../../domain/contract/notes.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { FAILURE_KIND_TYPE, type Feedback, PLACEMENT_TYPE } from '../../../domain/feedback/feedback.ts';
import { type FailureKind, type GroupingChange, listMergedIds, withKind } from '../../../domain/notes/taxonomy.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { callRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { buildFeedbackRow } from '../feedback/write-feedback.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadKinds, type Placement } from './grouping-rows.ts';

const IDS_PER_PURGE = 1000;

export async function changeGrouping(
  context: Context,
  { change, ...key }: ParsedRequestOf<typeof route>,
): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, key);
  if (change.type === 'kind') await saveKind(context, queue, change.kind);
  else await moveNotes(context, queue, change);
  return { saved_at: context.now() };
}

function requireKind(kinds: FailureKind[], id: string): void {
  if (!kinds.some((kind) => kind.id === id)) throw new Refusal(400, `This queue has no kind of failure "${id}".`);
}

async function saveKind(context: Context, queue: Queue, given: FailureKind): Promise<void> {
  const { kinds, rows } = await loadKinds(context, queue);
  if (given.merged_into === given.id) throw new Refusal(400, `"${given.name}" cannot be merged into itself.`);
  if (given.merged_into) requireKind(kinds, given.merged_into);
  const row = buildFeedbackRow(context, {
    project_id: queue.project_id,
    queue_id: queue.id,
    weave_ref: `weave:///${queue.project_id}/annotation_queue/${queue.id}`,
    feedback_type: FAILURE_KIND_TYPE,
    payload: withKind(kinds, given).find(({ id }) => id === given.id) ?? given,
  });
  // The new row comes first, so that a failure between the two steps loses nothing.
  await context.store.feedback.add([row]);
  const outdated = rows.filter(({ payload }) => payload.id === given.id).map(({ id }) => id);
  if (outdated.length > 0) await context.store.feedback.purge(queue.project_id, outdated);
}

/** The id is derived, so that putting a note into a kind twice makes one row. */
function placementId(queue: Queue, { note_id, kind_id }: Placement): string {
  return derivedUuid(JSON.stringify([queue.id, note_id, kind_id]), derivedUuid.URL);
}

async function moveNotes(
  context: Context,
  queue: Queue,
  { type, kind_id, notes }: Exclude<GroupingChange, { type: 'kind' }>,
): Promise<void> {
  const { store } = context;
  const { kinds } = await loadKinds(context, queue);
  requireKind(kinds, kind_id);
  if (type === 'take') {
    const ids = listMergedIds(kinds, kind_id).flatMap((merged) =>
      notes.map(({ id }) => placementId(queue, { note_id: id, kind_id: merged })),
    );
    for (const some of splitIntoChunks(ids, IDS_PER_PURGE)) await store.feedback.purge(queue.project_id, some);
    return;
  }
  // An item that was erased or removed since the page loaded must not stop the others.
  const items = await store.items.readForCalls(
    queue.project_id,
    [queue.id],
    [...new Set(notes.map((one) => one.call_id))],
  );
  const present = new Set(items.map((item) => item.call_id));
  const toRow = ({ id, call_id: callId }: (typeof notes)[number]): Feedback =>
    buildFeedbackRow(context, {
      id: placementId(queue, { note_id: id, kind_id }),
      project_id: queue.project_id,
      queue_id: queue.id,
      weave_ref: callRef(queue.project_id, callId),
      feedback_type: PLACEMENT_TYPE,
      payload: { note_id: id, kind_id },
    });
  await store.feedback.add(notes.filter((one) => present.has(one.call_id)).map(toRow));
}
