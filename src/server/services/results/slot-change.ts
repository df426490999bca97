import { groupBy } from '../../../domain/group-by.ts';
import { answersCurrentScorers } from '../../../domain/queues/missing-answers.ts';
import { toQueueKey, type Queue } from '../../../domain/queues/queue.ts';
import { chooseExtrasToCount, type SlotChange, summariseSlotChange } from '../../../domain/queues/slot-change.ts';
import type { CompletionKey } from '../../../domain/results/incomplete.ts';
import type { Services } from '../context.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { readSheet, readSheetItems } from './read-sheet.ts';
import { addsPlannedSlots, countSlots, type SlotSettings } from '../../../domain/queues/item-slots.ts';
import { needsTieBreak } from '../../../domain/results/ties.ts';
import type { SheetItem } from '../../../domain/results/sheet.ts';
import { loadSlotCounts } from '../items/item-slots.ts';

/** Finds the extras that would take free slots, if the queue's settings were these. */
export async function findWaitingExtras(services: Services, queue: Queue, now: string): Promise<CompletionKey[]> {
  const key = toQueueKey(queue);
  const recordsByItem = groupBy(await services.store.slots.readItemsWithExtras(key), (record) => record.item_id);
  if (recordsByItem.size === 0) return [];
  const scorers = await resolveScorers(services, queue.project_id, queue);
  const formerRefs = (await services.store.queues.readFormerScorers(key)).flatMap((set) => set.scorer_refs);
  const items = await readSheetItems(services, queue, [...new Set([...queue.scorer_refs, ...formerRefs])]);
  const getSlots = await loadSlotCounts(
    services,
    queue,
    items.filter(({ id }) => recordsByItem.has(id)),
  );
  return items.flatMap(({ id, call_id, work }) => {
    const isWhole = ({ annotator_id }: { annotator_id: string }): boolean => {
      const own = work.find((one) => one.annotator_id === annotator_id);
      return own !== undefined && answersCurrentScorers(scorers, own);
    };
    const extras = chooseExtrasToCount(recordsByItem.get(id) ?? [], getSlots(id), now, isWhole);
    return extras.map(({ annotator_id }) => ({ item_id: id, call_id, annotator_id }));
  });
}

/** Returns the ids of the items whose answers call for a tie-break. */
export async function findTiedItems(services: Services, queue: Queue): Promise<string[]> {
  const { items, scorers } = await readSheet(services, queue);
  return items.filter((item) => needsTieBreak(queue, item, scorers)).map(({ id }) => id);
}

export async function previewSlotChange(
  services: Services,
  queue: Queue,
  settings: SlotSettings,
  now: string,
): Promise<SlotChange> {
  const next = { ...queue, ...settings };
  const extras = addsPlannedSlots(queue, next)
    ? await findWaitingExtras(services, { ...next, tie_break: false }, now)
    : [];
  const gains = groupBy(extras, ({ item_id }) => item_id);
  const { items, scorers } = await readSheet(
    services,
    queue,
    queue.tie_break || next.tie_break ? queue.scorer_refs : [],
  );
  const countSlotsFor = (plan: Queue, item: SheetItem): number =>
    countSlots(plan, { position: item.position, tied: needsTieBreak(plan, item, scorers) });
  return summariseSlotChange(
    items.map((item) => {
      const gainers = gains.get(item.id)?.map(({ annotator_id }) => annotator_id) ?? [];
      const work = item.work.map((one) => (gainers.includes(one.annotator_id) ? { ...one, counted: true } : one));
      return {
        counted: item.work.filter(({ counted }) => counted).length,
        gained: gainers.length,
        from: countSlotsFor(queue, item),
        to: countSlotsFor(next, { ...item, work }),
      };
    }),
  );
}
