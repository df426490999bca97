import { v7 as uuid } from 'uuid';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { listRules as listRoute } from '../../../domain/contract/rules.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { limits } from '../../../domain/limits.ts';
import { type QueueRule, rule as ruleSchema, type RuleSettings } from '../../../domain/queues/rule.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { AutomationFilter } from '../../store/interfaces/automation-store.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { parseObject } from '../../store/sql/call-row.ts';
import type { Context, Services } from '../context.ts';
import { ensureStandingJob } from '../jobs/jobs.ts';
import { loadQueueJudge } from '../judges/load-judge.ts';
import { requireModelServer } from '../judges/model-server.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { countTakenCalls } from './rule-counts.ts';

export async function loadRules({ store }: Services, filter: Omit<AutomationFilter, 'kind'>): Promise<QueueRule[]> {
  const records = await store.automation.list({ ...filter, kind: 'rule' });
  return records.map(({ project_id, parent_id, body }) => ({
    ...ruleSchema.parse(body),
    project_id,
    queue_id: parent_id,
  }));
}

export function saveRule({ store }: Services, { project_id, queue_id, ...rule }: QueueRule): Promise<void> {
  const status = rule.paused ? 'paused' : 'active';
  const body = parseObject(stringifyJson(rule));
  return store.automation.put([
    { kind: 'rule', id: rule.id, project_id, parent_id: queue_id, status, time: rule.created_at, body },
  ]);
}

export async function createRule(context: Context, request: QueueKey & RuleSettings): Promise<{ id: string }> {
  const queue = await getActiveQueue(context, request);
  if ((await loadRules(context, { parent_id: queue.id })).length >= limits.rulesPerQueue)
    throw new Refusal(400, `A queue has at most ${limits.rulesPerQueue} rules.`);
  // A query that cannot be run is refused now, and not when the first call comes.
  await context.store.calls.count({ ...request, limit: 0 });
  if (request.judge_ref) requireModelServer(context);
  const judge = request.judge_ref ? await loadQueueJudge(context, queue, request.judge_ref) : undefined;
  const [id, now] = [uuid(), context.now()];
  await ensureStandingJob(context, 'watch_calls');
  const state = { paused: false, error: null, created_by: context.user.id, created_at: now, active_since: now };
  await saveRule(context, { ...request, ...state, id, judge_ref: judge?.ref });
  return { id };
}

export async function listRules(context: Context, key: QueueKey): Promise<ResponseOf<typeof listRoute>> {
  await getActiveQueue(context, key);
  const rules = await loadRules(context, { parent_id: key.queue_id });
  return {
    rules: await Promise.all(rules.map(async (rule) => ({ ...rule, ...(await countTakenCalls(context, rule)) }))),
  };
}

async function requireRule(context: Context, { project_id, queue_id }: QueueKey, id: string): Promise<QueueRule> {
  const [rule] = await loadRules(context, { project_id, parent_id: queue_id, ids: [id] });
  if (!rule) throw new Refusal(404, `There is no rule ${id} in this queue.`);
  return rule;
}

export async function pauseRule(context: Context, key: QueueKey, id: string, paused: boolean): Promise<void> {
  const rule = await requireRule(context, key, id);
  if (rule.paused !== paused) await saveRule(context, { ...rule, paused, error: null, active_since: context.now() });
}

export async function deleteRule(context: Context, key: QueueKey, id: string): Promise<void> {
  await requireRule(context, key, id);
  for (const kind of ['rule', 'rule_count'] as const) await context.store.automation.remove({ kind, ids: [id] });
}
