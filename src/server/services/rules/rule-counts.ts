import { z } from 'zod';
import { count, time } from '../../../domain/common-schemas.ts';
import { type QueueRule, ruleActorId } from '../../../domain/queues/rule.ts';
import type { Services } from '../context.ts';

const takenCalls = z.object({ added: count, added_today: count, last_added_at: time.nullable() });
type TakenCalls = z.infer<typeof takenCalls>;

/** A rule that adds is counted by its items, which is exact whatever was interrupted. One that scores keeps a count. */
export async function countTakenCalls(services: Services, rule: QueueRule): Promise<TakenCalls> {
  const { store } = services;
  const midnight = `${services.now().slice(0, 10)}T00:00:00.000Z`;
  if (!rule.judge_ref) {
    const tally = (await store.items.countAddedByRules(rule, midnight)).find(
      ({ added_by }) => added_by === ruleActorId(rule.id),
    );
    return { added: tally?.items ?? 0, added_today: tally?.recent ?? 0, last_added_at: tally?.last_at ?? null };
  }
  const [record] = await store.automation.list({ kind: 'rule_count', ids: [rule.id] });
  if (!record) return { added: 0, added_today: 0, last_added_at: null };
  return { ...takenCalls.parse(record.body), ...(record.time < midnight && { added_today: 0 }) };
}

export async function addToScoredCount(services: Services, rule: QueueRule, calls: number): Promise<void> {
  const { added, added_today } = await countTakenCalls(services, rule);
  const now = services.now();
  const body = { added: added + calls, added_today: added_today + calls, last_added_at: now };
  await services.store.automation.put([
    {
      kind: 'rule_count',
      id: rule.id,
      project_id: rule.project_id,
      parent_id: rule.queue_id,
      status: '',
      time: now,
      body,
    },
  ]);
}
