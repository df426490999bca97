import { z } from 'zod';
import { count, emptyObject, time } from '../common-schemas.ts';
import { rule, ruleSettings } from '../queues/rule.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

const ofRule = inQueue.extend({ rule_id: z.string() });

export const createRule = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/rules',
  summary: 'From now on, add the finished calls that match to the queue',
  access: 'manager',
  request: inQueue.extend(ruleSettings.shape),
  response: z.object({ id: z.string() }),
  hook: { name: 'useCreateRule', writes: ['rules'] },
});

export const listRules = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/rules',
  summary: "List a queue's rules, with how many calls each has taken",
  access: 'manager',
  request: inQueue,
  response: z.object({
    rules: z.array(rule.extend({ added: count, added_today: count, last_added_at: time.nullable() })),
  }),
  hook: { name: 'useRules', reads: ['rules'] },
});

export const updateRule = defineRoute({
  method: 'PUT',
  path: '/annotation_queues/{queue_id}/rules/{rule_id}',
  summary: 'Pause a rule or resume it. Calls that arrive meanwhile are not added later',
  access: 'manager',
  request: ofRule.extend({ paused: z.boolean() }),
  response: emptyObject,
  hook: { name: 'useUpdateRule', writes: ['rules'] },
});

export const deleteRule = defineRoute({
  method: 'DELETE',
  path: '/annotation_queues/{queue_id}/rules/{rule_id}',
  summary: 'Delete a rule. The items that it has added stay',
  access: 'manager',
  request: ofRule,
  response: emptyObject,
  hook: { name: 'useDeleteRule', writes: ['rules'] },
});
