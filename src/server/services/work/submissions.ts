import type { submitItem as submitRoute } from '../../../domain/contract/annotate.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { ANSWER_PREFIX, type Feedback, NOTE_TYPE } from '../../../domain/feedback/feedback.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { type AnswerProblem, findAnswerProblems } from '../../../domain/queues/completeness.ts';
import type { Item } from '../../../domain/queues/item.ts';
import { toQueueKey, type Queue, sameScorers } from '../../../domain/queues/queue.ts';
import { type ExtraReason, UNSEEN_WORK } from '../../../domain/queues/revising.ts';
import { callRef, nameInRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { ItemKey } from '../../store/interfaces/item-store.ts';
import type { ScorerSet } from '../../store/interfaces/queue-store.ts';
import { noSuchItem } from '../../store/refusals.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { checkPayloadSize, buildFeedbackRow } from '../feedback/write-feedback.ts';
import { readOwnWork } from '../items/item-details.ts';
import { getQueueIncludingDeleted } from '../queues/queues.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { checkAnswersAgainstCall } from './check-against-call.ts';

/** Returns the item even if it has been removed. */
async function getItemIncludingRemoved({ store }: Context, key: ItemKey): Promise<Item> {
  const item = await store.items.read(key);
  if (!item) throw noSuchItem(key.item_id);
  return item;
}

function buildWorkRow(
  context: Context,
  item: Item,
  type: string,
  payload: JsonObject,
  scorerRef: string | null,
): Feedback {
  checkPayloadSize(payload, scorerRef ? `The answer to "${nameInRef(scorerRef)}"` : 'The note');
  return buildFeedbackRow(context, {
    project_id: item.project_id,
    weave_ref: callRef(item.project_id, item.call_id),
    feedback_type: type,
    payload,
    annotation_ref: scorerRef,
    queue_id: item.queue_id,
  });
}

export function buildAnswerRow(context: Context, item: Item, scorerRef: string, value: Json): Feedback {
  return buildWorkRow(context, item, ANSWER_PREFIX + nameInRef(scorerRef), { value }, scorerRef);
}

export async function submitItem(
  context: Context,
  request: ParsedRequestOf<typeof submitRoute>,
): Promise<ResponseOf<typeof submitRoute>> {
  const queue = await getQueueIncludingDeleted(context, request);
  const item = await getItemIncludingRemoved(context, request);
  const completed = request.annotation_state === 'completed';
  const answers = completed ? (request.answers ?? {}) : {};
  const scorers = completed ? await findAnsweredScorers(context, queue, answers) : queue;
  await checkAnswersAgainstCall(context, queue, item, answers);
  const feedback = Object.entries(answers).map(([ref, value]) => buildAnswerRow(context, item, ref, value));
  if (request.note?.trim()) feedback.push(buildWorkRow(context, item, NOTE_TYPE, { note: request.note }, null));
  const submission = {
    id: request.submission_id,
    basedOn: request.based_on,
    state: request.annotation_state,
    feedback,
    scorerRefs: scorers.scorer_refs,
    durationMs: request.duration_ms ?? null,
  };
  const { counted } = await context.store.work
    .submit(request, submission, getActorAndTime(context))
    .catch(async (error: unknown) => {
      if (!(error instanceof Refusal && error.details.error_code === UNSEEN_WORK)) throw error;
      throw new Refusal(409, error.message, { ...error.details, work: await readOwnWork(context, item) });
    });
  const stored = await getItemIncludingRemoved(context, request);
  if (counted || !completed) return { item: stored, counted };
  return {
    item: stored,
    counted,
    extra_reason: explainExtra(await getQueueIncludingDeleted(context, request), stored, scorers),
  };
}

function explainExtra(queue: Queue, item: Item, answered: ScorerSet): ExtraReason {
  if (queue.deleted_at !== null || item.deleted_at !== null) return 'removed';
  return sameScorers(answered.scorer_refs, queue.scorer_refs) ? 'no_slot' : 'questions_changed';
}

/**
 * Returns the queue's scorers if the answers are complete for them, or else the latest former scorers for which they
 * are.
 */
async function findAnsweredScorers(context: Context, queue: Queue, answers: JsonObject): Promise<ScorerSet> {
  const problemUnder = async (set: ScorerSet): Promise<Omit<AnswerProblem, 'missing'> | undefined> => {
    const stranger = Object.keys(answers).find((ref) => !set.scorer_refs.includes(ref));
    if (stranger !== undefined) return { scorer_ref: stranger, reason: `${stranger} is not a scorer of this queue.` };
    return findAnswerProblems(await resolveScorers(context, queue.project_id, set), answers)[0];
  };
  const problem = await problemUnder(queue);
  if (!problem) return queue;
  for (const set of await context.store.queues.readFormerScorers(toQueueKey(queue))) {
    if (Object.keys(answers).length > 0 && !(await problemUnder(set))) return set;
  }
  throw new Refusal(400, problem.reason, { scorer_ref: problem.scorer_ref });
}

export async function updateProgress(context: Context, key: ItemKey, state: string): Promise<Item> {
  if ((await getItemIncludingRemoved(context, key)).deleted_at) throw noSuchItem(key.item_id);
  await context.store.work.setProgress(key, state, getActorAndTime(context));
  // Weave returns no position from this route.
  return { ...(await getItemIncludingRemoved(context, key)), position_in_queue: null };
}
