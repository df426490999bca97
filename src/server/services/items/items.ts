import { managesProject } from '../../../domain/accounts/roles.ts';
import { callSelection } from '../../../domain/calls/call.ts';
import { shownFields } from '../../../domain/calls/paths.ts';
import type { queryItemGrid, readQueueFacets } from '../../../domain/contract/item-grid.ts';
import type { addItems as addRoute, queryItems, readItem } from '../../../domain/contract/items.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { AddItemsResult, GridQuery } from '../../store/interfaces/item-store.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { loadPeople } from '../accounts/people.ts';
import { buildPreviews } from '../calls/call-grid.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { mustHideGold } from '../gold/hide-gold.ts';
import { loadGold } from '../gold/list-gold.ts';
import { unmarkGold } from '../gold/mark-gold.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { logQueueChange } from '../queues/log-queue-change.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { findCarriedParts } from '../rubrics/carried-grid.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { loadEarlierTurns } from '../threads/earlier-turns.ts';
import { keepOnePerThread } from '../threads/one-per-thread.ts';
import { checkWork } from '../work/check-work.ts';
import { loadIncomplete } from '../work/incomplete.ts';
import { loadItemDetails } from './item-details.ts';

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
  const { slots: _slots, ...shown } = detail;
  const gold = managesProject(context.user, key.project_id)
    ? (await loadGold(context, queue)).get(detail.item.id)
    : undefined;
  return {
    ...shown,
    ...(gold && { gold: { reason: gold.reason } }),
    earlier_turns: getEarlierTurns(detail.item),
    work: detail.work.filter(({ annotator }) => !only || annotator.id === only),
  };
}

export async function listItems(context: Context, query: ParsedRequestOf<typeof queryItems>): Promise<Item[]> {
  const queue = await context.store.queues.read(query);
  const annotatorId = queue && mustHideGold(context, queue) ? context.user.id : undefined;
  return context.store.items.query({ ...query, annotatorId });
}

/** An item that is to be answered again stops being gold. */
export async function requeueItems(context: Context, key: QueueKey, itemIds: string[]): Promise<number> {
  const queue = await context.store.queues.read(key);
  const changed = await context.store.items.requeue(key, itemIds);
  if (queue) await unmarkGold(context, queue, itemIds);
  await logQueueChange(context, key);
  return changed;
}

export async function removeItems(context: Context, key: QueueKey, itemIds: string[]): Promise<number> {
  const changed = await context.store.items.remove(key, itemIds, context.now());
  await logQueueChange(context, key);
  return changed;
}

type GridRequest = ParsedRequestOf<typeof queryItemGrid>;

export async function queryGridItems(
  context: Context,
  queue: Queue,
  { incomplete, only, ...query }: GridRequest,
): Promise<{ total: number; items: Item[] }> {
  const lists: string[][] = [];
  if (incomplete) lists.push((await loadIncomplete(context, query)).map(({ item_id }) => item_id));
  if (only === 'gold') lists.push([...(await loadGold(context, queue)).keys()]);
  if (only === 'ruled') lists.push(await runOnWorker(context, 'listRuledItemIds', queue));
  const [first, second] = lists;
  const allowed = second && new Set(second);
  const itemIds = first?.filter((id) => allowed?.has(id) ?? true);
  return context.store.items.queryGrid(await carryGridQuery(context, queue, { ...query, itemIds }), context.now());
}

export async function readItemGrid(context: Context, request: GridRequest): Promise<ResponseOf<typeof queryItemGrid>> {
  const queue = await getActiveQueue(context, request);
  const { total, items } = await queryGridItems(context, queue, request);
  const details = await checkWork(context, queue, await loadItemDetails(context, queue, items));
  const rows = details.map(({ item, state, slots, call, work, rulings }) => ({
    id: item.id,
    call_id: item.call_id,
    position: item.position_in_queue ?? 0,
    state,
    completions: work.filter((entry) => entry.counted).length,
    slots,
    ruled: rulings.length > 0,
    gold: slots === 0,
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
