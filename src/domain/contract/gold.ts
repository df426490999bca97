import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { answers } from '../queues/item.ts';
import { onItem } from './items.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const setGold = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/gold',
  summary: 'Mark items that have a ruling as gold, or make them ordinary again',
  access: 'manager',
  request: inQueue.extend({
    item_ids: z.array(z.string()).max(limits.filterEntries),
    gold: z.boolean().default(true),
    reason: z.string().max(limits.reasonLength).nullish().describe('Why the ruling is right. Practice shows it'),
  }),
  response: z.object({ changed: count, unruled: count.describe('Items that were left out for lack of a ruling') }),
  hook: { name: 'useSetGold', writes: ['items', 'queues'] },
});

export const readPractice = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/items/{item_id}/practice',
  summary: 'Read the ruling on a practice item that the caller has completed. Any other item gives 404',
  access: 'annotator',
  request: onItem,
  response: z.object({ values: answers, reason: z.string() }),
  hook: { name: 'usePractice', reads: [] },
});

export const setAsideAnswers = defineRoute({
  method: 'PUT',
  path: '/annotation_queues/{queue_id}/annotators/{annotator_id}',
  summary: "Set one person's answers aside, which frees their slots, or let them count again",
  access: 'manager',
  request: inQueue.extend({ annotator_id: z.string(), set_aside: z.boolean() }),
  response: z.object({ changed: count.describe('Completions that stopped counting, or count again') }),
  hook: { name: 'useSetAsideAnswers', writes: ['items', 'queues'] },
});
