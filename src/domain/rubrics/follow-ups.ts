// What a completion lacks after changes of rubric. It follows from the stored answers and the history alone.
import type { JsonObject } from '../json/json.ts';
import { findUnaskedRefs } from '../queues/conditions.ts';
import type { QueueScorer } from '../queues/queue.ts';
import { carryStoredAnswers, type StoredAnswer } from './carry.ts';
import type { Rubric } from './rubric.ts';

export interface CarriedCompletion {
  answers: JsonObject;
  /** The refs of the required scorers that it lacks through no fault of its own. */
  later: string[];
  /** The refs of the scorers that a follow-up asks. It is empty if none is needed. */
  ask: string[];
}

export function mayHaveFollowUps(rubrics: readonly Rubric[] | undefined): rubrics is readonly Rubric[] {
  return rubrics?.some((rubric) => rubric.ask_finished) ?? false;
}

function listLacking(rubric: Rubric | undefined, answers: JsonObject): QueueScorer[] {
  const scorers = rubric?.scorers ?? [];
  const unasked = findUnaskedRefs(scorers, answers);
  return scorers.filter(({ ref, required }) => required && answers[ref] === undefined && !unasked.has(ref));
}

/** Returns the version with which the completion came to lack this question, and all that followed. */
function listVersionsLacking(rubrics: readonly Rubric[], stored: readonly StoredAnswer[], objectId: string): Rubric[] {
  const isLackingAt = (at: number): boolean =>
    (rubrics[at]?.scorers.some(({ object_id }) => object_id === objectId) ?? false) &&
    listLacking(rubrics[at], carryStoredAnswers(rubrics.slice(0, at + 1), stored)).some(
      ({ object_id }) => object_id === objectId,
    );
  let first = rubrics.length - 1;
  while (first > 0 && isLackingAt(first - 1)) first--;
  return rubrics.slice(first);
}

/**
 * Reads a completion under the last version. A question that it lacks through a change comes back if that change, or a
 * later one, asks finished work again, unless the item has a ruling on it.
 */
export function carryCompletion(
  rubrics: readonly Rubric[],
  stored: readonly StoredAnswer[],
  ruledRefs: readonly string[],
): CarriedCompletion {
  const answers = carryStoredAnswers(rubrics, stored);
  const lacking = listLacking(rubrics.at(-1), answers);
  const later: string[] = [];
  for (const { ref, object_id } of lacking) {
    const since = listVersionsLacking(rubrics, stored, object_id);
    if (since[0]?.source !== 'rubric') continue;
    if (mayHaveFollowUps(since) && !ruledRefs.includes(ref)) {
      // The follow-up's submission must be complete, so it asks for everything that is lacking.
      const refs = lacking.map((scorer) => scorer.ref);
      return { answers, later: refs, ask: refs.filter((one) => !ruledRefs.includes(one)) };
    }
    later.push(ref);
  }
  return { answers, later, ask: [] };
}
