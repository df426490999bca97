// Work may arrive after the questions have changed. This file finds the questions that it answers.
import type { Feedback } from '../../../domain/feedback/feedback.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { type AnswerProblem, findAnswerProblems } from '../../../domain/queues/completeness.ts';
import type { Item } from '../../../domain/queues/item.ts';
import { type Queue, type QueueScorer, toQueueKey } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { readCompletion } from '../../../domain/rubrics/carried-work.ts';
import { findAnsweredRubric, findCurrentScorer } from '../../../domain/rubrics/carry.ts';
import type { CarriedCompletion } from '../../../domain/rubrics/follow-ups.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';
import type { Context } from '../context.ts';
import { mayHaveCompleted } from '../items/item-details.ts';
import { resolveScorers } from '../queues/scorers.ts';

export interface AnsweredRubric {
  scorers: QueueScorer[];
  /** This is missing for scorers that were replaced without a carry. */
  version?: number;
}

/** The caller's completion of an item, in a queue whose rubric has changed. */
export interface EarlierCompletion extends CarriedCompletion {
  counted: boolean;
  rows: Feedback[];
}

export async function loadEarlierCompletion(
  { store, user }: Context,
  rubrics: Rubric[],
  item: Item,
): Promise<EarlierCompletion | undefined> {
  if (!mayHaveCompleted(user.id, item)) return undefined;
  const { progress, feedback } = await store.work.read(item, [item]);
  const own = progress.find((record) => record.annotator_id === user.id && record.annotation_state === 'completed');
  const rows = feedback.filter((row) => row.wb_user_id === user.id);
  return own && { ...readCompletion(rubrics, user.id, feedback), counted: own.counted, rows };
}

function findProblem(scorers: QueueScorer[], answers: JsonObject): Omit<AnswerProblem, 'missing'> | undefined {
  const stranger = Object.keys(answers).find((ref) => !scorers.some((scorer) => scorer.ref === ref));
  if (stranger !== undefined) return { scorer_ref: stranger, reason: `${stranger} is not a scorer of this queue.` };
  return findAnswerProblems(scorers, answers)[0];
}

interface IncomingAnswers {
  answers: JsonObject;
  /** The version that the caller names. */
  version?: number | null;
  earlier?: EarlierCompletion;
}

/** Returns the version for which the answers are complete: the one that the caller names, or else the latest. */
export async function matchAnswersToRubric(
  context: Context,
  queue: Queue,
  rubrics: Rubric[] | undefined,
  { answers, version, earlier }: IncomingAnswers,
): Promise<AnsweredRubric> {
  const named = rubrics?.find((rubric) => rubric.version === version);
  if (named && !findProblem(named.scorers, answers)) return named;
  // A revision need not answer what the completion was never asked, such as a new question that has a ruling.
  const isWaived = (ref: string): boolean =>
    earlier !== undefined && earlier.later.includes(ref) && !earlier.ask.includes(ref);
  const scorers = (await resolveScorers(context, queue.project_id, queue)).map((scorer) =>
    isWaived(scorer.ref) ? { ...scorer, required: false } : scorer,
  );
  const problem = findProblem(scorers, answers);
  if (!problem) return { scorers, version: queue.rubric_version };
  // Someone who has the current questions before them has made a mistake, and is told so.
  const carried =
    version === queue.rubric_version ? undefined : rubrics?.findLast((rubric) => !findProblem(rubric.scorers, answers));
  if (carried) return carried;
  for (const set of await context.store.queues.readFormerScorers(toQueueKey(queue))) {
    const former = await resolveScorers(context, queue.project_id, set);
    if (Object.keys(answers).length > 0 && version !== queue.rubric_version && !findProblem(former, answers))
      return { scorers: former };
  }
  throw new Refusal(400, problem.reason, { scorer_ref: problem.scorer_ref });
}

/**
 * A revision replaces only the answers that its author could see or has given again. Those to a removed question, for
 * one, stay in the store.
 */
export function listKeptAnswers(
  rubrics: Rubric[],
  earlier: EarlierCompletion,
  { scorers }: AnsweredRubric,
  answers: JsonObject,
): Feedback[] {
  const givenIds = Object.keys(answers).map(nameInRef);
  return earlier.rows.filter(({ annotation_ref: ref }) => {
    if (ref === null || findAnsweredRubric(rubrics, { ref }) < 0 || givenIds.includes(nameInRef(ref))) return false;
    const wasShown = earlier.answers[findCurrentScorer(rubrics, ref)?.ref ?? ''] !== undefined;
    return !wasShown || !scorers.some(({ object_id }) => object_id === nameInRef(ref));
  });
}
