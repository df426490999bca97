import { breaksTies } from '../../../domain/queues/item-slots.ts';
import type { Item } from '../../../domain/queues/item.ts';
import { answersCurrentScorers } from '../../../domain/queues/missing-answers.ts';
import { isSetAside, type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { chooseExtrasToCount } from '../../../domain/queues/slot-change.ts';
import { latestRulings } from '../../../domain/results/rulings.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { needsTieBreak } from '../../../domain/results/ties.ts';
import type { Context } from '../context.ts';
import { toWork } from '../items/item-details.ts';
import { loadItemsWithExtras } from '../items/item-slots.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';

/**
 * Opens the item's tie-break slot if its answers call for one, and closes it if they no longer do. Call this after work is stored and before it is
 * confirmed: of two submissions at once the later then sees both, and an interrupted one is sent again.
 */
export async function updateTieBreak(context: Context, queue: Queue, item: Item): Promise<void> {
  if (!breaksTies(queue)) return;
  const { store } = context;
  const key = toQueueKey(queue);
  const { progress, feedback } = await store.work.read(key, [item]);
  if (progress.filter(({ counted }) => counted).length !== queue.annotators_per_item) return;
  const [[slotted], scorers, rubrics] = await Promise.all([
    store.slots.readSlottedItems(key, [item.id]),
    resolveScorers(context, queue.project_id, queue),
    loadCarriedRubrics(context, queue),
  ]);
  const now = context.now();
  const work = progress
    .filter(({ annotation_state }) => annotation_state === 'completed')
    .map((record) => ({
      ...toWork(record, { id: record.annotator_id, name: '' }, feedback, now, rubrics),
      annotator_id: record.annotator_id,
      annotation_state: 'completed' as const,
    }));
  const rulings = latestRulings(feedback, rubrics);
  if (!slotted || slotted.gold) return;
  if (!needsTieBreak(queue, { ...slotted, work, rulings }, sheetScorers(scorers))) {
    if (!slotted.tied) return;
    await store.slots.closeTieBreaks(key, [item.id]);
    // Another request may have found a new tie while the slot was still open.
    return updateTieBreak(context, queue, item);
  }
  if (!slotted.tied) await store.slots.openTieBreaks(key, [item.id], queue);
  if (queue.deleted_at !== null || item.deleted_at !== null || work.every(({ counted }) => counted)) return;

  // An answer that came too late for a slot can break the tie, which spares asking anyone.
  const records = (await loadItemsWithExtras(context, queue)).filter(({ item_id }) => item_id === item.id);
  const extras = chooseExtrasToCount(
    records,
    queue.annotators_per_item + 1,
    now,
    ({ annotator_id }) =>
      !isSetAside(queue, annotator_id) &&
      work.some((one) => one.annotator_id === annotator_id && answersCurrentScorers(scorers, one)),
  ).map(({ annotator_id }) => ({ item_id: item.id, call_id: item.call_id, annotator_id }));
  if (extras.length > 0) await store.slots.countExtras(key, extras, queue, now);
}
