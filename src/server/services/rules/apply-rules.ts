import { v5 as derivedUuid } from 'uuid';
import { JUDGE_OP_NAME } from '../../../domain/judges/verdict.ts';
import { limits } from '../../../domain/limits.ts';
import { type Expression, listQueryPaths } from '../../../domain/query/expression.ts';
import { parseFeedbackPath } from '../../../domain/query/feedback-path.ts';
import { isInSample, type QueueRule, ruleActorId } from '../../../domain/queues/rule.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { CallChange } from '../../store/interfaces/automation-store.ts';
import type { Context } from '../context.ts';
import { createJob } from '../jobs/jobs.ts';
import { findUnjudgedCallIds } from '../judges/judgements.ts';
import { addToScoredCount, countTakenCalls } from './rule-counts.ts';
import { loadRules, saveRule } from './rules.ts';

const IS_FINISHED: Expression = { $not: [{ $eq: [{ $getField: 'ended_at' }, { $literal: null }] }] };
/** A judge's own calls would otherwise be queued or scored in their turn, without end. */
const IS_NOT_A_JUDGES: Expression = { $not: [{ $eq: [{ $getField: 'op_name' }, { $literal: JUDGE_OP_NAME }] }] };

/** Doing this again with the same changes adds and scores nothing twice. */
export async function applyRules(
  context: Context,
  projectId: string,
  changes: CallChange[],
  rest: () => Promise<void>,
): Promise<void> {
  for (const rule of await loadRules(context, { project_id: projectId, status: 'active' })) {
    const candidateIds = listCandidateIds(rule, changes);
    if (candidateIds.length === 0 || (await context.store.queues.read(rule))?.deleted_at !== null) continue;
    try {
      for (const some of splitIntoChunks(candidateIds, limits.filterEntries)) {
        const callIds = await findMatchingIds(context, rule, some);
        if (callIds.length > 0) await (rule.judge_ref ? scoreCalls : addCalls)(context, rule, callIds);
        await rest();
      }
    } catch (error) {
      // A rule that cannot work must not hold up the others.
      if (!(error instanceof Refusal) || error.status >= 500) throw error;
      await saveRule(context, { ...rule, paused: true, error: error.message });
    }
  }
}

/** New feedback can make a call match only if the rule asks about feedback. */
function listCandidateIds({ query, filter, sample_rate, active_since }: QueueRule, changes: CallChange[]): string[] {
  const readsFeedback = query != null && listQueryPaths(query.$expr).some(parseFeedbackPath);
  const relevant = changes.filter(
    ({ cause, created_at }) =>
      (cause === 'call' || (cause === 'feedback' && readsFeedback)) && created_at >= active_since,
  );
  const named = filter?.call_ids?.length ? new Set(filter.call_ids) : undefined;
  return [...new Set(relevant.flatMap(({ call_ids }) => call_ids))].filter(
    (id) => (named?.has(id) ?? true) && isInSample(id, sample_rate),
  );
}

/** The ids keep their order, so that a daily limit takes the calls that came first. */
async function findMatchingIds({ store }: Context, rule: QueueRule, callIds: string[]): Promise<string[]> {
  const { project_id, filter, search } = rule;
  const query = { $expr: { $and: [IS_FINISHED, IS_NOT_A_JUDGES, ...(rule.query ? [rule.query.$expr] : [])] } };
  const found = new Map(
    await store.calls.findTextsAt({ project_id, filter: { ...filter, call_ids: callIds }, query, search }, 'id'),
  );
  return callIds.filter((id) => found.has(id));
}

async function countCallsLeftToday(context: Context, rule: QueueRule): Promise<number> {
  return rule.daily_limit == null ? Infinity : rule.daily_limit - (await countTakenCalls(context, rule)).added_today;
}

async function addCalls(context: Context, rule: QueueRule, callIds: string[]): Promise<void> {
  const actor = { userId: ruleActorId(rule.id), now: context.now() };
  const waiting = [...callIds];
  // A call that the queue already has does not use up the limit.
  for (let left = await countCallsLeftToday(context, rule); left > 0 && waiting.length > 0;) {
    const addition = { calls: waiting.splice(0, left), displayFields: rule.display_fields, keepRemoved: true };
    left -= (await context.store.items.add({ project_id: rule.project_id, queue_id: rule.queue_id }, addition, actor))
      .added_count;
  }
}

/** A model is slow, so the scoring is a job of its own. */
async function scoreCalls(context: Context, rule: QueueRule, callIds: string[]): Promise<void> {
  const { project_id, queue_id, display_fields } = rule;
  const judge_ref = rule.judge_ref ?? '';
  const unscoredIds = await findUnjudgedCallIds(context, project_id, judge_ref, callIds);
  const call_ids = unscoredIds.slice(0, Math.max(await countCallsLeftToday(context, rule), 0));
  if (call_ids.length === 0) return;
  const id = derivedUuid(JSON.stringify([rule.id, call_ids]), derivedUuid.URL);
  const author = { ...context, user: { ...context.user, id: rule.created_by } };
  const params = { judge_ref, call_ids, display_fields, rule_id: rule.id };
  await createJob(author, { id, kind: 'judge_new_calls', project_id, queue_id, params });
  await addToScoredCount(context, rule, call_ids.length);
}
