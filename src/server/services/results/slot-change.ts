import { increaseCount } from '../../../domain/counts.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { findMissingAnswers } from '../../../domain/queues/missing-answers.ts';
import { toQueueKey, type Queue } from '../../../domain/queues/queue.ts';
import { chooseExtrasToCount, type SlotChange, summariseSlotChange } from '../../../domain/queues/slot-change.ts';
import type { CompletionKey } from '../../../domain/results/incomplete.ts';
import type { Services } from '../context.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { readSheetItems } from './read-sheet.ts';

/** Finds the extras that would take free slots, if the queue's settings were these. */
export async function findWaitingExtras(services: Services, queue: Queue, now: string): Promise<CompletionKey[]> {
  const key = toQueueKey(queue);
  const recordsByItem = groupBy(await services.store.slots.readItemsWithExtras(key), (record) => record.item_id);
  if (recordsByItem.size === 0) return [];
  const scorers = await resolveScorers(services, queue.project_id, queue);
  const formerRefs = (await services.store.queues.readFormerScorers(key)).flatMap((set) => set.scorer_refs);
  const items = await readSheetItems(services, queue, [...new Set([...queue.scorer_refs, ...formerRefs])]);
  return items.flatMap(({ id, call_id, work }) => {
    const isWhole = ({ annotator_id }: { annotator_id: string }): boolean => {
      const own = work.find((one) => one.annotator_id === annotator_id);
      if (!own || findMissingAnswers(scorers, own).length > 0) return false;
      return Object.keys(own.answers).every((ref) => queue.scorer_refs.includes(ref));
    };
    const extras = chooseExtrasToCount(recordsByItem.get(id) ?? [], queue.annotators_per_item, now, isWhole);
    return extras.map(({ annotator_id }) => ({ item_id: id, call_id, annotator_id }));
  });
}

export async function previewSlotChange(
  services: Services,
  queue: Queue,
  slots: number,
  now: string,
): Promise<SlotChange> {
  const gains = new Map<string, number>();
  if (slots > queue.annotators_per_item) {
    const extras = await findWaitingExtras(services, { ...queue, annotators_per_item: slots }, now);
    for (const { item_id } of extras) increaseCount(gains, item_id);
  }
  const items = (await readSheetItems(services, queue, [])).map(({ id, work }) => ({
    counted: work.filter(({ counted }) => counted).length,
    gained: gains.get(id) ?? 0,
  }));
  return summariseSlotChange(items, queue.annotators_per_item, slots);
}
