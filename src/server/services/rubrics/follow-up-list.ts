// Keeps the store's list of follow-ups in step with the answers, from which it can always be worked out again.
import { isImportedAnnotator } from '../../../domain/accounts/imported.ts';
import { groupBy } from '../../../domain/group-by.ts';
import type { Item } from '../../../domain/queues/item.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { readCompletion } from '../../../domain/rubrics/carried-work.ts';
import { mayHaveFollowUps } from '../../../domain/rubrics/follow-ups.ts';
import type { FollowUp, FollowUpKey } from '../../store/interfaces/follow-up-store.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';
import type { Services } from '../context.ts';
import { loadCarriedRubrics } from './history.ts';
import { forEachCompletion, readStoredSheet, type SheetCompletion } from './stored-sheet.ts';

async function writeDifference(
  { store }: Services,
  key: QueueKey,
  listed: FollowUpKey[],
  wanted: FollowUp[],
): Promise<void> {
  const without = <Entry extends FollowUpKey>(entries: Entry[], others: FollowUpKey[]): Entry[] => {
    if (entries.length === 0 || others.length === 0) return entries;
    const ids = new Set(others.map(({ annotator_id, position }) => `${position} ${annotator_id}`));
    return entries.filter(({ annotator_id, position }) => !ids.has(`${position} ${annotator_id}`));
  };
  await store.followUps.change(key, { add: without(wanted, listed), remove: without(listed, wanted) });
}

/** Call this after the answers or rulings of a few items have changed. */
export async function updateFollowUps(services: Services, queue: Queue, items: Item[]): Promise<void> {
  const rubrics = await loadCarriedRubrics(services, queue);
  if (!mayHaveFollowUps(rubrics)) return;
  const key = toQueueKey(queue);
  const [listed, { progress, feedback }] = await Promise.all([
    services.store.followUps.list(
      key,
      items.map((item) => item.position_in_queue ?? 0),
    ),
    services.store.work.read(key, items),
  ]);
  const feedbackByCall = groupBy(feedback, getFeedbackCallId);
  const wanted = items.flatMap(({ id, call_id, position_in_queue: position }) =>
    progress
      .filter((record) => record.item_id === id && record.annotation_state === 'completed')
      .filter(({ annotator_id }) => !isImportedAnnotator(annotator_id))
      .filter(
        ({ annotator_id }) => readCompletion(rubrics, annotator_id, feedbackByCall.get(call_id) ?? []).ask.length > 0,
      )
      .map(({ annotator_id }) => ({ annotator_id, item_id: id, call_id, position: position ?? 0 })),
  );
  await writeDifference(services, key, listed, wanted);
}

/**
 * Lists all of the queue's follow-ups afresh, and shows each completion to `visit`. Extras and removed items are listed
 * too, since they may come to count. If this is interrupted, the listed version stays behind, and it is done again.
 */
export async function listAllFollowUps(
  services: Services,
  queue: Queue,
  visit?: (completion: SheetCompletion) => void,
): Promise<void> {
  const { store } = services;
  const key = toQueueKey(queue);
  const rubrics = await loadCarriedRubrics(services, queue);
  if (rubrics) {
    // The list is read before the answers, so that a follow-up which is answered meanwhile is not listed again.
    const listed = await store.followUps.list(key);
    const wanted: FollowUp[] = [];
    forEachCompletion(await readStoredSheet(services, queue, rubrics, { withRemoved: true }), rubrics, (completion) => {
      const { item, work, carried } = completion;
      if (carried.ask.length > 0 && !isImportedAnnotator(work.annotator_id))
        wanted.push({
          annotator_id: work.annotator_id,
          item_id: item.id,
          call_id: item.call_id,
          position: item.position,
        });
      visit?.(completion);
    });
    await writeDifference(services, key, listed, wanted);
  }
  await store.followUps.setListedVersion(key, queue.rubric_version);
  // These writes may have undone those of a later change.
  const latest = await store.queues.read(key);
  if (latest && latest.rubric_version !== queue.rubric_version) await listAllFollowUps(services, latest);
}

/** Does nothing if the list is up to date. */
export async function finishFollowUpList(services: Services, queue: Queue): Promise<void> {
  const listedVersion = await services.store.followUps.readListedVersion(toQueueKey(queue));
  if (listedVersion < queue.rubric_version) await listAllFollowUps(services, queue);
}
