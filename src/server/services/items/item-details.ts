import { managesProject } from '../../../domain/accounts/roles.ts';
import type { Call } from '../../../domain/calls/call.ts';
import { shownFields } from '../../../domain/calls/paths.ts';
import type { Person } from '../../../domain/common-schemas.ts';
import { readShownOrder } from '../../../domain/comparing/shown-order.ts';
import { type Feedback, NOTE_TYPE } from '../../../domain/feedback/feedback.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { collectSuggestions } from '../../../domain/judges/suggestions.ts';
import type { Item, SlotState, Work } from '../../../domain/queues/item.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { currentSubmissionId } from '../../../domain/queues/revising.ts';
import { getSlotState, holdsClaim } from '../../../domain/queues/slots.ts';
import { collectAnswers } from '../../../domain/results/item-answers.ts';
import { type ItemRuling, latestRulings } from '../../../domain/results/rulings.ts';
import { carryWork } from '../../../domain/rubrics/carried-work.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';
import type { ProgressRecord } from '../../store/interfaces/work-store.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';
import { restrictCallToItems, unblindedCallIds } from '../access/annotator-visibility.ts';
import { loadPeople } from '../accounts/people.ts';
import { expandRefsToFields } from '../calls/expand-refs.ts';
import { withTraceConversations } from '../calls/trace-conversations.ts';
import type { Context } from '../context.ts';
import { hideGoldInItem, hideGoldInWork, mustHideGold } from '../gold/hide-gold.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { isGold, loadSlotCounts } from './item-slots.ts';

export interface ItemDetail {
  item: Item;
  state: SlotState;
  /** A gold item has none. */
  slots: number;
  /** Null if the call has been deleted. */
  call: Call | null;
  work: Work[];
  /** Only managers get them. */
  rulings: ItemRuling[];
}

/** Loads each item's call, as the caller may see it. */
export async function loadItemCalls(
  context: Context,
  queue: Queue,
  items: Item[],
): Promise<(item: Item) => Call | null> {
  const managing = managesProject(context.user, queue.project_id);
  const logged = await context.store.calls.read(queue.project_id, items.map(getCallId));
  const calls = await withTraceConversations(context, queue.project_id, logged);
  const stored = new Map(calls.map((call) => [call.id, call]));
  const shown = new Map<string, Call>();
  for (const item of items) {
    const call = stored.get(item.call_id);
    if (call && managing) shown.set(item.id, await expandRefsToFields(context, call, shownFields(item.display_fields)));
    else if (call && !item.deleted_at) shown.set(item.id, await restrictCallToItems(context, call, [{ item, queue }]));
  }
  return (item) => shown.get(item.id) ?? null;
}

/** An item shows its latest record. If it has none, or that is this person's bare claim, they have no completion. */
export function mayHaveCompleted(annotatorId: string, { annotation_state: state, annotator_user_id }: Item): boolean {
  return state !== 'unstarted' && !(state === 'in_progress' && annotator_user_id === annotatorId);
}

/** Loads the caller's own completion of each item, if there is one. */
export async function loadOwnCompletions(
  context: Context,
  queue: Queue,
  items: Item[],
): Promise<(item: Item) => Work | undefined> {
  const { id, name } = context.user;
  if (!items.some((item) => mayHaveCompleted(id, item))) return () => undefined;
  const { progress, feedback } = await context.store.work.read(toQueueKey(queue), items);
  const rubrics = await loadCarriedRubrics(context, queue);
  const own = progress.filter((record) => record.annotator_id === id && record.annotation_state === 'completed');
  return (item) => {
    const record = own.find(({ item_id }) => item_id === item.id);
    const rows = feedback.filter((row) => getFeedbackCallId(row) === item.call_id);
    return record && toWork(record, { id, name }, rows, context.now(), rubrics);
  };
}

/** Loads the caller's completion or skip of an item. */
export async function readOwnWork(context: Context, queue: Queue, item: Item): Promise<Work | null> {
  const { id, name } = context.user;
  const { progress, feedback } = await context.store.work.read(item, [item]);
  const record = progress.find((one) => one.annotator_id === id && one.annotation_state !== 'in_progress');
  if (!record) return null;
  const work = toWork(record, { id, name }, feedback, context.now(), await loadCarriedRubrics(context, queue));
  return (await isGold(context, queue, item)) ? hideGoldInWork(work) : work;
}

function getCallId(item: Item): string {
  return item.call_id;
}

/** Loads each item with its call and the work on it that the caller may see. Expired claims are left out. */
export async function loadItemDetails(context: Context, queue: Queue, items: Item[]): Promise<ItemDetail[]> {
  const now = context.now();
  const [findCall, { progress, feedback }, rubrics, getSlots] = await Promise.all([
    loadItemCalls(context, queue, items),
    context.store.work.read(toQueueKey(queue), items),
    loadCarriedRubrics(context, queue),
    loadSlotCounts(context, queue, items),
  ]);
  const findPerson = await loadPeople(context, [
    ...progress.map((record) => record.annotator_id),
    ...feedback.map((row) => row.wb_user_id),
  ]);
  const { user } = context;
  const open = managesProject(user, queue.project_id)
    ? undefined
    : await unblindedCallIds(context, queue.project_id, items.map(getCallId));
  const recordsByItem = groupBy(progress, (record) => record.item_id);
  const feedbackByCall = groupBy(feedback, getFeedbackCallId);
  return items.map((item) => {
    const records = recordsByItem.get(item.id) ?? [];
    const rows = feedbackByCall.get(item.call_id) ?? [];
    const seesOthers = !open || (!queue.blind && open.has(item.call_id));
    const work = records
      .filter((record) => seesOthers || record.annotator_id === user.id)
      .filter((record) => record.annotation_state !== 'in_progress' || holdsClaim(record, now))
      .map((record) => toWork(record, findPerson(record.annotator_id), rows, now, rubrics));
    const rulings = open ? [] : listRulingsWithAuthors(rows, findPerson, rubrics);
    const slots = getSlots(item.id);
    if (mustHideGold(context, queue)) {
      const own = work.map(slots === 0 ? hideGoldInWork : (one) => one);
      const ownRecords = own.map((one) => ({ ...one, annotator_id: user.id }));
      return {
        item: hideGoldInItem(context, queue, item, own[0]?.annotation_state),
        slots: queue.annotators_per_item,
        state: getSlotState(ownRecords, queue.annotators_per_item, now),
        call: findCall(item),
        work: own,
        rulings,
      };
    }
    return { item, slots, state: getSlotState(records, slots, now), call: findCall(item), work, rulings };
  });
}

export function listRulingsWithAuthors(
  rows: Feedback[],
  findPerson: (id: string) => Person,
  rubrics: Rubric[] | undefined,
): ItemRuling[] {
  return latestRulings(rows, rubrics).map((ruling) => ({ ...ruling, author: findPerson(ruling.ruled_by).name }));
}

export function toWork(
  record: ProgressRecord,
  annotator: Person,
  feedback: Feedback[],
  now: string,
  rubrics: Rubric[] | undefined,
): Work {
  const own = feedback.filter((row) => row.wb_user_id === annotator.id);
  const note = own.findLast((row) => row.feedback_type === NOTE_TYPE)?.payload.note;
  const suggested = Object.keys(collectSuggestions(own));
  const work = {
    annotator,
    ...(suggested.length > 0 && { suggested }),
    annotation_state: record.annotation_state,
    submission_id: currentSubmissionId(record),
    counted: record.counted,
    claim_expires_at: holdsClaim(record, now) ? record.claim_expires_at : null,
    answers: collectAnswers(own),
    shown_order: own.map(({ payload }) => readShownOrder(payload)).findLast(Boolean),
    note: typeof note === 'string' ? note : null,
    duration_ms: record.duration_ms,
    submitted_at: record.submitted_at,
    updated_at: record.updated_at,
  };
  return rubrics ? carryWork(rubrics, work, feedback) : work;
}
