import { z } from 'zod';
import { count, emptyObject, expectedUserField, person, time } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { onItem } from './items.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const flagItem = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/{item_id}/flags',
  summary: "Bring an item to the managers' attention. A repeated flag_id changes nothing",
  access: 'annotator',
  request: onItem.extend({
    ...expectedUserField,
    flag_id: z.string().min(1).max(256),
    reason: z.string().max(limits.reasonLength).regex(/\S/, 'A flag needs a reason'),
  }),
  response: emptyObject,
  hook: { name: 'useFlagItem', writes: ['feedback'] },
});

export const listFlags = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/flags',
  summary: "List the flags on a queue's items, the latest first",
  access: 'manager',
  request: inQueue,
  response: z.object({
    flags: z.array(
      z.object({
        id: z.string(),
        item_id: z.string(),
        position: count,
        annotator: person,
        reason: z.string(),
        created_at: time,
        resolved: z.boolean(),
      }),
    ),
  }),
  hook: { name: 'useFlags', reads: ['items', 'feedback'] },
});

export const resolveFlag = defineRoute({
  method: 'PUT',
  path: '/annotation_queues/{queue_id}/flags/{id}',
  summary: 'Mark a flag as resolved, or open it again',
  access: 'manager',
  request: inQueue.extend({ id: z.string(), resolved: z.boolean() }),
  response: emptyObject,
  hook: { name: 'useResolveFlag', writes: ['feedback'] },
});
