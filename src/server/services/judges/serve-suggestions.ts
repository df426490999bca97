import { groupBy } from '../../../domain/group-by.ts';
import { collectSuggestions, isSuggestionWithheld, type Suggestions } from '../../../domain/judges/suggestions.ts';
import { asObject } from '../../../domain/messages/shape.ts';
import { asText } from '../../../domain/query/as-text.ts';
import { findAnswerFault } from '../../../domain/questions/answer-fault.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { nameInRef, parseObjectRef } from '../../../domain/refs.ts';
import type { ScorerSet } from '../../store/interfaces/queue-store.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';
import type { Context, Services } from '../context.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { parseJudgement } from './judgements.ts';
import { loadQueueJudge } from './load-judge.ts';

/** Checks the judges that are new to a queue's setting, and pins their refs. */
export async function pinSuggestionJudges(
  services: Services,
  projectId: string,
  { scorer_refs }: ScorerSet,
  refs: string[],
  knownRefs: string[],
): Promise<string[]> {
  const pin = async (ref: string): Promise<string> =>
    knownRefs.includes(ref) ? ref : (await loadQueueJudge(services, { project_id: projectId, scorer_refs }, ref)).ref;
  return [...new Set(await Promise.all(refs.map(pin)))];
}

/** Returns each item's suggestions by scorer ref. A score that no longer fits its question is none. */
export async function loadSuggestions(
  services: Services,
  queue: Queue,
  items: Item[],
): Promise<(item: Item) => Suggestions | undefined> {
  const { project_id: projectId, suggestion_judge_refs: judgeRefs, suggestion_withheld_share: share } = queue;
  const callIds = items
    .filter(({ id }) => judgeRefs.length > 0 && !isSuggestionWithheld(share, id))
    .map(({ call_id }) => call_id);
  const rows = callIds.length > 0 ? await services.store.feedback.readForCalls(projectId, callIds) : [];
  const byCall = new Map<string | null, Suggestions>();
  for (const [judge_ref, scores] of groupBy(rows, ({ runnable_ref }) => runnable_ref ?? '')) {
    const ref = judgeRefs.includes(judge_ref) ? parseObjectRef(judge_ref) : undefined;
    if (!ref) continue;
    const scorerId = nameInRef(asText(asObject((await services.store.objects.read(ref))?.val).scorer_ref));
    const scorer = (await resolveScorers(services, projectId, queue)).find(({ object_id }) => object_id === scorerId);
    for (const row of scores) {
      const said = parseJudgement(row);
      if (!scorer?.spec || !said || 'cause' in said || findAnswerFault(scorer.spec.field_schema, said.value)) continue;
      const callId = getFeedbackCallId(row);
      byCall.set(callId, { ...byCall.get(callId), [scorer.ref]: { judge_ref, value: said.value } });
    }
  }
  return (item) => byCall.get(item.call_id);
}

/**
 * Returns the suggestions to record with a submission, by scorer object id. One that was seen before a revision stays
 * seen. A client that does not say what it showed is taken to have shown what a claim brings.
 */
export async function findSeenSuggestions(
  context: Context,
  queue: Queue,
  item: Item,
  shown: Suggestions | null | undefined,
): Promise<Suggestions> {
  if (!queue.had_suggestions) return {};
  const { progress, feedback } = await context.store.work.read(item, [item]);
  const isRevision = progress.some(
    ({ annotator_id, annotation_state }) => annotator_id === context.user.id && annotation_state === 'completed',
  );
  const now = shown ?? (isRevision ? undefined : (await loadSuggestions(context, queue, [item]))(item)) ?? {};
  return {
    ...collectSuggestions(feedback.filter(({ wb_user_id }) => wb_user_id === context.user.id)),
    ...Object.fromEntries(Object.entries(now).map(([ref, one]) => [nameInRef(ref), one])),
  };
}
