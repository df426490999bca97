import { z } from 'zod';
import { expectedUserField, count } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { answers } from '../queues/item.ts';
import { itemRuling } from '../results/rulings.ts';
import { onItem } from './items.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const listDisputes = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/disputes',
  summary: 'List the items on which counted answers differ, or that have a ruling',
  access: 'manager',
  request: inQueue.extend({ scorer: z.string().optional().describe('The object id of the only scorer to look at') }),
  response: z.object({
    items: z.array(
      z.object({ id: z.string(), position: count, ruled: z.boolean().describe('No difference awaits a ruling') }),
    ),
  }),
  // The adjudication page keeps the list that it began with, so that a ruling does not reload the whole queue.
  hook: { name: 'useDisputes', reads: [] },
});

export const ruleOnItem = defineRoute({
  method: 'PUT',
  path: '/annotation_queues/{queue_id}/items/{item_id}/rulings',
  summary: 'Make, change or withdraw rulings on an item. Repeating it changes nothing',
  access: 'manager',
  request: onItem.extend({
    ...expectedUserField,
    values: answers.default({}),
    withdraw: z.array(z.string()).max(limits.scorersPerQueue).default([]).describe('Scorer refs'),
    based_on: z
      .array(z.string())
      .max(limits.filterEntries)
      .optional()
      .describe(
        'The ids of the rulings that the caller has seen. If another would be changed or withdrawn, the answer is 409 with the rulings',
      ),
    change_id: z.string().min(1).max(256).optional().describe("The new rulings' ids are derived from it"),
  }),
  response: z.object({ rulings: z.array(itemRuling).describe('All that now stand on the item') }),
  hook: { name: 'useRuleOnItem', writes: ['items', 'feedback'] },
});
