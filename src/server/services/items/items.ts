import { callSelection } from '../../../domain/calls/call.ts';
import { shownFields } from '../../../domain/calls/paths.ts';
import type { queryItemGrid, readQueueFacets } from '../../../domain/contract/item-grid.ts';
import type { addItems as addRoute, readItem } from '../../../domain/contract/items.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { AddItemsResult, GridQuery } from '../../store/interfaces/item-store.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { buildPreviews } from '../calls/call-grid.ts';
import { checkWork } from '../work/check-work.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { loadIncomplete } from '../work/incomplete.ts';
import { loadItemDetails } from './item-details.ts';
import { loadPeople } from '../accounts/people.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { findCarriedParts } from '../rubrics/carried-grid.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { loadEarlierTurns } from '../threads/earlier-turns.ts';
import { keepOnePerThread } from '../threads/one-per-thread.ts';

export async function addItems(context: Context, request: ParsedRequestOf<typeof addRoute>): Promise<AddItemsResult> {
  const {
    project_id,
    queue_id,
    call_ids: ids,
    sample,
    one_per_thread: onePerThread,
    display_fields: displayFields,
    ...selection
  } = request;
  const selects = callSelection.keyof().options.some((name) => selection[name] != null);
  if (ids ? selects : !selects && !sample && !onePerThread) {
    throw new Refusal(400, 'Give either call_ids, or a filter or query; an empty filter adds every call.');
  }
  const key = { project_id, queue_id };
  await getActiveQueue(context, key);
  const selected = ids ? [...new Set(ids)] : selection;
  const calls = onePerThread ? await keepOnePerThread(context, project_id, selected) : selected;
  const added = await context.store.items.add(key, { calls, sample, displayFields }, getActorAndTime(context));
  // Weave counts an id that the request repeats as another duplicate only if every id was already in the queue.
  const allThere = ids && !sample && !onePerThread && added.added_count === 0 && added.missing.length === 0;
  return allThere ? { ...added, duplicates: ids.length } : added;
}

export async function readItemDetail(
  context: Context,
  { annotator_id: only, ...key }: ParsedRequestOf<typeof readItem>,
): Promise<ResponseOf<typeof readItem>> {
  const queue = await getActiveQueue(context, key);
  const item = await context.store.items.read(key);
  const [detail] = await checkWork(context, queue, await loadItemDetails(context, queue, item ? [item] : []));
  if (!detail) throw new Refusal(404, `There is no item ${key.item_id} in this queue.`);
  const getEarlierTurns = await loadEarlierTurns(context, queue, [detail.item]);
  return {
    ...detail,
    earlier_turns: getEarlierTurns(detail.item),
    work: detail.work.filter(({ annotator }) => !only || annotator.id === only),
  };
}

export async function readItemGrid(
  context: Context,
  { incomplete, ...query }: ParsedRequestOf<typeof queryItemGrid>,
): Promise<ResponseOf<typeof queryItemGrid>> {
  const queue = await getActiveQueue(context, query);
  const itemIds = incomplete ? (await loadIncomplete(context, query)).map(({ item_id }) => item_id) : undefined;
  const { total, items } = await context.store.items.queryGrid(
    await carryGridQuery(context, queue, { ...query, itemIds }),
    context.now(),
  );
  const details = await checkWork(context, queue, await loadItemDetails(context, queue, items));
  const rows = details.map(({ item, state, slots, call, work }) => ({
    id: item.id,
    call_id: item.call_id,
    position: item.position_in_queue ?? 0,
    state,
    completions: work.filter((entry) => entry.counted).length,
    slots,
    previews: call ? buildPreviews(call, shownFields(item.display_fields)) : {},
    work,
  }));
  return { total, rows };
}

async function carryGridQuery(context: Context, queue: Queue, query: GridQuery): Promise<GridQuery> {
  const rubrics = await loadCarriedRubrics(context, queue);
  const parts = rubrics && findCarriedParts(rubrics, query);
  if (!parts) return query;
  const { itemIds = query.itemIds, scorerRanks } = await runOnWorker(context, 'readCarriedGrid', queue, parts);
  const allowed = query.itemIds && new Set(query.itemIds);
  return {
    ...query,
    answers: query.answers.filter((filter) => !parts.answers.includes(filter)),
    itemIds: itemIds?.filter((id) => allowed?.has(id) ?? true),
    scorerRanks,
  };
}

export async function loadQueueFacets(context: Context, key: QueueKey): Promise<ResponseOf<typeof readQueueFacets>> {
  await getActiveQueue(context, key);
  const { displayFields, annotatorIds } = await context.store.items.readFacets(key);
  const annotators = annotatorIds.map(await loadPeople(context, annotatorIds));
  return { display_fields: displayFields, annotators: annotators.sort((a, b) => a.name.localeCompare(b.name)) };
}
