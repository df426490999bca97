// A change of rubric may come with first answers, which are stored as the manager's rulings.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Feedback, RULING_TYPE } from '../../../domain/feedback/feedback.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { findAnswerFault } from '../../../domain/questions/answer-fault.ts';
import { quoteScorer } from '../../../domain/queues/condition-fault.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { callRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';
import { buildVersionField } from '../../../domain/rubrics/stored-answers.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import { noSuchItem } from '../../store/refusals.ts';
import type { Context } from '../context.ts';
import { buildFeedbackRow, checkPayloadSize } from '../feedback/write-feedback.ts';
import { findFeedbackFaultInCall } from '../work/check-against-call.ts';
import { requireNewScorer, type RubricRequest } from './plan-rubric.ts';

/** Each write is short, so that annotators can write in between. */
const RULINGS_PER_WRITE = 200;

/** Checks the first answers against the last of `rubrics`, and returns their rows. */
export async function buildFirstAnswers(
  context: Context,
  queue: Queue,
  rubrics: Rubric[],
  given: RubricRequest['rulings'],
): Promise<Feedback[]> {
  if (given.length === 0) return [];
  const key = toQueueKey(queue);
  const { items } = await context.store.work.readAnswerSheet(key, []);
  const callIds = new Map(items.ids.map((id, at) => [id, items.call_ids[at]]));
  const scorers = rubrics.at(-1)?.scorers ?? [];
  const seen = new Set<string>();
  const rows: Feedback[] = [];
  for (const [ref, rulings] of groupBy(given, ({ scorer_ref }) => scorer_ref)) {
    const scorer = await requireNewScorer(context, queue.project_id, scorers, { field: 'rulings', ref });
    for (const { item_id: itemId, value } of rulings) {
      const callId = callIds.get(itemId);
      if (callId === undefined) throw noSuchItem(itemId);
      const subject = `The ruling on ${quoteScorer(scorer)} for the item ${itemId}`;
      const details = { scorer_ref: scorer.ref, item_id: itemId };
      if (seen.size === seen.add(`${itemId} ${scorer.ref}`).size)
        throw new Refusal(400, `${subject} is given twice.`, details);
      const payload = {
        scorer_ref: scorer.ref,
        value,
        first_answer: true,
        ...buildVersionField(rubrics, scorer.ref, value),
      };
      checkPayloadSize(payload, subject);
      const weave_ref = callRef(queue.project_id, callId);
      const row = buildFeedbackRow(context, { ...key, weave_ref, feedback_type: RULING_TYPE, payload });
      const schema = scorer.spec?.field_schema ?? {};
      const fault = findAnswerFault(schema, value) ?? (await findFeedbackFaultInCall(context, schema, row));
      if (fault) throw new Refusal(400, `${subject} is invalid. ${fault}`, details);
      rows.push(row);
    }
  }
  return rows;
}

/**
 * Stores the rows, and then lets `commit` make the change. In that order a failure loses no first answer, and a ruling
 * on a scorer that the queue does not have is never read.
 */
export async function storeWithFirstAnswers(
  { store }: Context,
  projectId: string,
  rows: Feedback[],
  commit: () => Promise<void>,
): Promise<void> {
  const chunks = [...splitIntoChunks(rows, RULINGS_PER_WRITE)];
  try {
    for (const some of chunks) {
      await store.feedback.add(some);
      await nextTurn();
    }
    await commit();
  } catch (error) {
    // After any other failure, the change may have been made.
    if (error instanceof Refusal && error.status < 500)
      for (const some of chunks)
        await store.feedback.purge(
          projectId,
          some.map(({ id }) => id),
        );
    throw error;
  }
}
