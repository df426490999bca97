import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import type { ruleOnItem as route } from '../../../domain/contract/rulings.ts';
import { type Feedback, RULING_TYPE } from '../../../domain/feedback/feedback.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { sameJson } from '../../../domain/json/json.ts';
import { UNSEEN_WORK } from '../../../domain/queues/revising.ts';
import { callRef, nameInRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { rulingId } from '../../../domain/results/ruling-id.ts';
import { type ItemRuling, latestRulings, parseRuling } from '../../../domain/results/rulings.ts';
import { findRuling, type Ruling } from '../../../domain/results/sheet.ts';
import { carryAnswer, findCurrentScorer } from '../../../domain/rubrics/carry.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';
import { noSuchItem } from '../../store/refusals.ts';
import { loadPeople } from '../accounts/people.ts';
import type { Context } from '../context.ts';
import { createFeedback } from '../feedback/write-feedback.ts';
import { listRulingsWithAuthors } from '../items/item-details.ts';
import { logQueueChange } from '../queues/log-queue-change.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { updateFollowUps } from '../rubrics/follow-up-list.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { checkRulingsAreAsked } from './check-ruling.ts';
import { updateTieBreak } from './tie-breaks.ts';

export async function ruleOnItem(
  context: Context,
  {
    values: givenValues,
    withdraw: withdrawnRefs,
    based_on: seen,
    change_id: changeId,
    ...key
  }: ParsedRequestOf<typeof route>,
): Promise<ResponseOf<typeof route>> {
  const { store } = context;
  const queue = await getActiveQueue(context, key);
  const rubrics = await loadCarriedRubrics(context, queue);
  // A change that was on its way under an earlier rubric is carried. One that does not carry is refused below.
  const toCurrentRef = (ref: string): string => findCurrentScorer(rubrics ?? [], ref)?.ref ?? ref;
  const given = Object.entries(givenValues).map(([ref, value]) => ({
    givenRef: ref,
    ...((queue.scorer_refs.includes(ref) ? undefined : carryAnswer(rubrics ?? [], { ref, value })) ?? { ref, value }),
  }));
  const values = Object.fromEntries(given.map(({ ref, value }) => [ref, value]));
  const withdraw = withdrawnRefs.map(toCurrentRef);
  const both = withdraw.find((ref) => Object.hasOwn(values, ref));
  if (both) throw new Refusal(400, `The ruling on "${nameInRef(both)}" cannot be both made and withdrawn.`);
  const item = await store.items.read(key);
  if (item?.deleted_at !== null) throw noSuchItem(key.item_id);
  const { progress, feedback } = await store.work.read(key, [item]);
  const rulings = latestRulings(feedback, rubrics);
  const changes = given.filter(({ ref, value }) => !sameJson(findRuling({ rulings }, ref)?.value, value));
  if (changes.length > 0 && !progress.some((record) => record.annotation_state === 'completed')) {
    throw new Refusal(409, 'Nobody has answered this item, so there is nothing to rule on.');
  }
  await checkRulingsAreAsked(context, queue, item, { values, withdraw });
  const ended = new Set([...withdraw, ...changes.map(({ ref }) => ref)]);
  const replaced = [...ended].flatMap((ref) => findRuling({ rulings }, ref) ?? []);
  if (seen && replaced.some(({ id }) => !seen.includes(id))) {
    throw new Refusal(409, 'This item has a ruling that you have not seen.', {
      error_code: UNSEEN_WORK,
      rulings: await withAuthors(context, feedback, rubrics),
    });
  }

  // The new rows come first, so that a failure between the two steps loses nothing.
  await createFeedback(
    context,
    changes.map(({ givenRef, ref: scorer_ref, value }) => ({
      // The id is derived, so that a retry makes the same row even if it arrives before the first try.
      id: rulingId(item.id, changeId ?? stringifyJson([value, findRuling({ rulings }, scorer_ref)?.id]), givenRef),
      project_id: item.project_id,
      queue_id: item.queue_id,
      weave_ref: callRef(item.project_id, item.call_id),
      feedback_type: RULING_TYPE,
      payload: { scorer_ref, value, ...(findRuling({ rulings }, scorer_ref)?.first_answer && { first_answer: true }) },
    })),
  );
  const stored = feedback.flatMap((row) => parseRuling(row) ?? []);
  // What a ruling on many items has replaced is kept, so that it can be undone.
  const isReplaced = (one: Ruling): boolean => {
    const last = findRuling({ rulings: stored }, one.scorer_ref);
    return one !== last && feedback.find(({ id }) => id === last?.id)?.payload.batch_id === undefined;
  };
  const outdated = stored.filter((one) => ended.has(toCurrentRef(one.scorer_ref)) || isReplaced(one));
  if (outdated.length > 0) {
    await store.feedback.purge(
      item.project_id,
      outdated.map(({ id }) => id),
    );
  }
  await updateFollowUps(context, queue, [item]);
  await updateTieBreak(context, queue, item);
  await logQueueChange(context, key, [item.call_id]);

  return { rulings: await withAuthors(context, (await store.work.read(key, [item])).feedback, rubrics) };
}

async function withAuthors(context: Context, rows: Feedback[], rubrics: Rubric[] | undefined): Promise<ItemRuling[]> {
  const authorIds = rows.map((row) => row.wb_user_id);
  return listRulingsWithAuthors(rows, await loadPeople(context, authorIds), rubrics);
}
