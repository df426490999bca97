import { groupBy } from '../../../domain/group-by.ts';
import { addsPlannedSlots, countSlots, type SlotSettings } from '../../../domain/queues/item-slots.ts';
import { answersCurrentScorers } from '../../../domain/queues/missing-answers.ts';
import { isSetAside, type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { chooseExtrasToCount, type SlotChange, summariseSlotChange } from '../../../domain/queues/slot-change.ts';
import type { CompletionKey } from '../../../domain/results/incomplete.ts';
import type { SheetItem } from '../../../domain/results/sheet.ts';
import { needsTieBreak } from '../../../domain/results/ties.ts';
import type { Services } from '../context.ts';
import { loadItemsWithExtras, loadSlotCounts } from '../items/item-slots.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { readSheet, readSheetItems } from './read-sheet.ts';

/** Finds the extras that would take free slots, if the queue's settings were these: anyone's, or one person's. */
export async function findWaitingExtras(
  services: Services,
  queue: Queue,
  now: string,
  annotatorId: string | null = null,
): Promise<CompletionKey[]> {
  const key = toQueueKey(queue);
  const recordsByItem = groupBy(await loadItemsWithExtras(services, queue), (record) => record.item_id);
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
      if (isSetAside(queue, annotator_id) || (annotatorId ?? annotator_id) !== annotator_id) return false;
      const own = work.find((one) => one.annotator_id === annotator_id);
      return own !== undefined && answersCurrentScorers(scorers, own);
    };
    const extras = chooseExtrasToCount(recordsByItem.get(id) ?? [], getSlots(id), now, isWhole);
    return extras.map(({ annotator_id }) => ({ item_id: id, call_id, annotator_id }));
  });
}

/** Lists the calls of the items that have some of the answers that they need. */
export async function listStartedCallIds(services: Services, queue: Queue): Promise<string[]> {
  const countAnswers = ({ work }: SheetItem): number => work.filter(({ counted }) => counted).length;
  const answered = (await readSheetItems(services, queue, [])).filter((item) => countAnswers(item) > 0);
  const getSlots = await loadSlotCounts(services, queue, answered);
  return answered.filter((item) => countAnswers(item) < getSlots(item.id)).map(({ call_id }) => call_id);
}

/** Returns the ids of the items whose answers call for a tie-break, and of those whose open one is no longer needed. */
export async function findTieBreaks(
  services: Services,
  queue: Queue,
): Promise<{ neededIds: string[]; needlessIds: string[] }> {
  const { items, scorers } = await readSheet(services, queue);
  const full = items.filter(
    ({ gold, work }) => !gold && work.filter(({ counted }) => counted).length === queue.annotators_per_item,
  );
  const needed = new Set(full.filter((item) => needsTieBreak(queue, item, scorers)));
  const settled = full.filter((item) => !needed.has(item));
  const getSlots = await loadSlotCounts(services, queue, settled);
  return {
    neededIds: Array.from(needed, ({ id }) => id),
    needlessIds: settled.map(({ id }) => id).filter((id) => getSlots(id) > queue.annotators_per_item),
  };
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
    countSlots(plan, { position: item.position, tied: needsTieBreak(plan, item, scorers), gold: false });
  return summariseSlotChange(
    items
      .filter(({ gold }) => !gold)
      .map((item) => {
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
