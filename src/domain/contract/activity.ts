import { z } from 'zod';
import { count, person, time } from '../common-schemas.ts';
import { onItem } from './items.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const readActivity = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/activity',
  summary: 'Say who holds which items, and how long the rest will take',
  access: 'manager',
  request: inQueue,
  response: z.object({
    claims: z.array(z.object({ item_id: z.string(), position: count, annotator: person, expires_at: time })),
    answers_wanted: count.describe('Counted completions that the queue still lacks'),
    per_hour: z.number().nullable().describe('Counted completions, over the last 30 minutes; null with fewer than 3'),
    seconds_left: count.nullable().describe('At that pace'),
  }),
  hook: { name: 'useActivity', reads: ['items', 'queues'] },
});

export const freeClaim = defineRoute({
  method: 'DELETE',
  path: '/annotation_queues/{queue_id}/items/{item_id}/claims/{annotator_id}',
  summary: "Free someone's claim. What they still submit is kept",
  access: 'manager',
  request: onItem.extend({ annotator_id: z.string() }),
  response: z.object({ released: count }),
  hook: { name: 'useFreeClaim', writes: ['items'] },
});
