import { z } from 'zod';
import { call, callSelection } from '../calls/call.ts';
import { count, numeric, paging, sortBy } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { annotationState, item, slotState } from '../queues/item.ts';
import { checkedWork } from '../queues/missing-answers.ts';
import { incompleteCounts } from '../results/incomplete.ts';
import { itemRuling } from '../results/rulings.ts';
import { earlierTurns } from '../threads/thread.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const onItem = inQueue.extend({ item_id: z.string() });

export const addItems = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items',
  summary: 'Add calls to a queue: by call_ids, or else all that a filter selects',
  access: 'manager',
  request: inQueue.extend({
    ...callSelection.shape,
    call_ids: z.array(z.string()).nullish(),
    sample: z
      .object({ size: numeric(z.int().min(1)), seed: numeric(z.int()).default(0) })
      .nullish()
      .describe('Take this many of the selected calls at random; the same seed takes the same calls'),
    one_per_thread: z
      .boolean()
      .nullish()
      .describe('Of the selected calls that share a thread, take only the latest turn. A sample is drawn after this'),
    display_fields: z.array(z.string()).default([]),
  }),
  response: z.object({ added_count: count, duplicates: count, missing: z.array(z.string()) }),
  hook: { name: 'useAddItems', writes: ['items'] },
});

export const queryItems = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/query',
  summary: "List a queue's items",
  access: 'annotator',
  request: inQueue.extend({
    ...paging,
    filter: z
      .object({
        id: z.string().nullish(),
        call_id: z.string().nullish(),
        call_op_name: z.string().nullish(),
        call_trace_id: z.string().nullish(),
        added_by: z.string().nullish(),
        annotation_states: z.array(annotationState).nullish(),
      })
      .nullish(),
    sort_by: sortBy.nullish(),
    include_position: z.boolean().nullish(),
  }),
  response: z.object({ items: z.array(item) }),
  hook: { name: 'useItems', reads: ['items'] },
});

export const readItem = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/items/{item_id}',
  summary: "Read an item with its call and everyone's work on it",
  access: 'annotator',
  request: onItem.extend({ annotator_id: z.string().nullish().describe("Only this annotator's work") }),
  response: z.object({
    item,
    state: slotState,
    call: call.nullable(),
    earlier_turns: earlierTurns.optional(),
    work: z.array(checkedWork),
    rulings: z.array(itemRuling).describe('Empty for annotators'),
    gold: z.object({ reason: z.string() }).optional().describe('Set on a gold item, for managers'),
  }),
  hook: { name: 'useItem', reads: ['items'] },
});

const onItems = inQueue.extend({ item_ids: z.array(z.string()).max(limits.filterEntries) });
const changedItems = z.object({ changed: count });

export const removeItems = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/remove',
  summary: 'Take items out of a queue, keeping their answers',
  access: 'manager',
  request: onItems,
  response: changedItems,
  hook: { name: 'useRemoveItems', writes: ['items'] },
});

export const restoreItems = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/restore',
  summary: 'Undo the removal of items',
  access: 'manager',
  request: onItems,
  response: changedItems,
  hook: { name: 'useRestoreItems', writes: ['items'] },
});

export const requeueItems = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/requeue',
  summary: 'Free the slots and skips of items; their answers are kept as extras',
  access: 'manager',
  request: onItems,
  response: changedItems,
  hook: { name: 'useRequeueItems', writes: ['items'] },
});

export const countIncomplete = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/incomplete',
  summary: 'Count the completions that lack a required answer',
  access: 'manager',
  request: inQueue,
  response: incompleteCounts,
  hook: { name: 'useIncompleteCounts', reads: ['items', 'queues', 'feedback'] },
});

export const requeueIncomplete = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/incomplete/requeue',
  summary: "Free the slots of all completions that lack a required answer; other people's answers still count",
  access: 'manager',
  request: inQueue,
  response: z.object({ changed: count.describe('Completions') }),
  hook: { name: 'useRequeueIncomplete', writes: ['items'] },
});
