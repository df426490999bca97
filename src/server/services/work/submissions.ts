import type { ShownOrder } from '../../../domain/comparing/shown-order.ts';
import type { submitItem as submitRoute } from '../../../domain/contract/annotate.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { ANSWER_PREFIX, type Feedback, NOTE_TYPE } from '../../../domain/feedback/feedback.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import type { Suggestion } from '../../../domain/judges/suggestions.ts';
import { type Item, progressState } from '../../../domain/queues/item.ts';
import { isSetAside, type Queue, sameScorers } from '../../../domain/queues/queue.ts';
import { type ExtraReason, UNSEEN_WORK } from '../../../domain/queues/revising.ts';
import { callRef, nameInRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { listScorerRefs, type Rubric } from '../../../domain/rubrics/rubric.ts';
import { buildVersionField } from '../../../domain/rubrics/stored-answers.ts';
import type { ItemKey } from '../../store/interfaces/item-store.ts';
import { noSuchItem } from '../../store/refusals.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { buildFeedbackRow, checkPayloadSize } from '../feedback/write-feedback.ts';
import { hideGoldInItem } from '../gold/hide-gold.ts';
import { readOwnWork } from '../items/item-details.ts';
import { isGold } from '../items/item-slots.ts';
import { findSeenSuggestions } from '../judges/serve-suggestions.ts';
import { getQueueIncludingDeleted } from '../queues/queues.ts';
import { updateFollowUps } from '../rubrics/follow-up-list.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import {
  type AnsweredRubric,
  listKeptAnswers,
  loadEarlierCompletion,
  matchAnswersToRubric,
} from './answered-rubric.ts';
import { checkAnswersAgainstCall } from './check-against-call.ts';
import { updateTieBreak } from './tie-breaks.ts';

type SubmitRequest = ParsedRequestOf<typeof submitRoute>;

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

/** The answer was given under the last of `rubrics`. */
export function buildAnswerRow(
  context: Context,
  item: Item,
  scorerRef: string,
  value: Json,
  rubrics: Rubric[] | undefined,
  { shownOrder, suggestion }: { shownOrder?: ShownOrder | null; suggestion?: Suggestion } = {},
): Feedback {
  const payload = {
    value,
    ...(shownOrder && { shown_order: shownOrder }),
    ...(suggestion && { suggestion }),
    ...buildVersionField(rubrics, scorerRef, value),
  };
  return buildWorkRow(context, item, ANSWER_PREFIX + nameInRef(scorerRef), payload, scorerRef);
}

export async function submitItem(context: Context, request: SubmitRequest): Promise<ResponseOf<typeof submitRoute>> {
  const [queue, item] = await Promise.all([
    getQueueIncludingDeleted(context, request),
    getItemIncludingRemoved(context, request),
  ]);
  const rubrics = await loadCarriedRubrics(context, queue);
  const earlier = rubrics && (await loadEarlierCompletion(context, rubrics, item));
  const completed = request.annotation_state === 'completed';
  if (!completed && earlier && (request.follow_up === true || (earlier.counted && earlier.ask.length > 0)))
    return {
      item: hideGoldInItem(context, queue, item, 'completed'),
      ...(await skipFollowUp(context, queue, item, request)),
    };

  const answers = completed ? (request.answers ?? {}) : {};
  const answered = completed
    ? await matchAnswersToRubric(context, queue, rubrics, { answers, version: request.rubric_version, earlier })
    : { scorers: [], version: queue.rubric_version };
  await checkAnswersAgainstCall(context, queue, item, answers);
  const untilAnswered = rubrics?.filter(({ version }) => version <= (answered.version ?? 0));
  const seen = await findSeenSuggestions(context, queue, item, request.suggestions);
  const feedback = Object.entries(answers).map(([ref, value]) =>
    buildAnswerRow(context, item, ref, value, untilAnswered, {
      shownOrder: request.shown_order,
      suggestion: seen[nameInRef(ref)],
    }),
  );
  if (request.note?.trim()) feedback.push(buildWorkRow(context, item, NOTE_TYPE, { note: request.note }, null));
  const submission = {
    id: request.submission_id,
    basedOn: request.based_on,
    state: request.annotation_state,
    feedback,
    kept: completed && earlier ? listKeptAnswers(rubrics, earlier, answered, answers) : [],
    scorerRefs: listScorerRefs(answered),
    rubricVersion: answered.version,
    durationMs: request.duration_ms ?? null,
  };
  const { counted } = await context.store.work
    .submit(request, submission, getActorAndTime(context))
    .catch((error: unknown) => rethrowWithOwnWork(context, queue, item, error));
  // The queue is read again, because a change of rubric in the meantime may have listed its follow-ups without this work.
  const [stored, latest] = await Promise.all([
    getItemIncludingRemoved(context, request),
    getQueueIncludingDeleted(context, request),
  ]);
  if (earlier ?? answered.version !== latest.rubric_version) await updateFollowUps(context, latest, [stored]);
  await updateTieBreak(context, latest, stored);
  const shown = hideGoldInItem(context, latest, stored, request.annotation_state);
  if (counted || !completed) return { item: shown, counted };
  const reason = await explainExtra(context, latest, stored, answered);
  // An answer to a gold item takes no slot, but its author is told that it counts.
  if (reason === 'no_slot' && (await isGold(context, latest, stored))) return { item: shown, counted: true };
  return { item: shown, counted, extra_reason: reason };
}

/** A refusal to replace unseen work comes with that work. */
async function rethrowWithOwnWork(context: Context, queue: Queue, item: Item, error: unknown): Promise<never> {
  if (!(error instanceof Refusal && error.details.error_code === UNSEEN_WORK)) throw error;
  throw new Refusal(409, error.message, { ...error.details, work: await readOwnWork(context, queue, item) });
}

/** The completion keeps its answers and its slot. A new note is added to it. */
async function skipFollowUp(
  context: Context,
  queue: Queue,
  item: Item,
  request: SubmitRequest,
): Promise<{ counted: boolean }> {
  const { submission_id: id, note } = request;
  const noteRow = note?.trim() ? buildWorkRow(context, item, NOTE_TYPE, { note }, null) : undefined;
  const result = await context.store.followUps
    .skip(request, { id, basedOn: request.based_on }, getActorAndTime(context))
    .catch((error: unknown) => rethrowWithOwnWork(context, queue, item, error));
  const work = noteRow && (await readOwnWork(context, queue, item));
  if (noteRow && work?.submission_id === id && work.note !== note) await context.store.feedback.add([noteRow]);
  return result;
}

async function explainExtra(
  context: Context,
  queue: Queue,
  item: Item,
  answered: AnsweredRubric,
): Promise<ExtraReason> {
  if (queue.deleted_at !== null || item.deleted_at !== null) return 'removed';
  if (isSetAside(queue, context.user.id)) return 'set_aside';
  const isCarried = (await loadCarriedRubrics(context, queue))?.some(({ version }) => version === answered.version);
  return isCarried === true || sameScorers(listScorerRefs(answered), queue.scorer_refs)
    ? 'no_slot'
    : 'questions_changed';
}

export async function updateProgress(context: Context, key: ItemKey, state: string): Promise<Item> {
  if ((await getItemIncludingRemoved(context, key)).deleted_at) throw noSuchItem(key.item_id);
  await context.store.work.setProgress(key, state, getActorAndTime(context));
  const item = await getItemIncludingRemoved(context, key);
  const queue = await getQueueIncludingDeleted(context, key);
  if (state === 'completed') {
    await updateFollowUps(context, queue, [item]);
    await updateTieBreak(context, queue, item);
  }
  // Weave returns no position from this route.
  return { ...hideGoldInItem(context, queue, item, progressState.parse(state)), position_in_queue: null };
}
