import { z } from 'zod';
import { count, jsonValue, person, searchText, sortBy } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { slotState } from '../queues/item.ts';
import { checkedWork } from '../queues/missing-answers.ts';
import { gridPage, previews } from './call-grid.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const gridFilters = z.object({
  search: searchText.describe("Text to find in the call's inputs or output, in any case"),
  states: z.array(slotState).default([]),
  annotator_ids: z.array(z.string()).max(limits.filterEntries).default([]),
  answers: z
    .array(z.object({ scorer_ref: z.string(), value: jsonValue }))
    .max(limits.scorersPerQueue)
    .default([])
    .describe(
      'Each must equal some answer on the item, or be among the picks of a multi-select or the labels of marks',
    ),
  incomplete: z.boolean().default(false).describe('Only items with a counted completion that lacks a required answer'),
  rule_id: z.string().nullish().describe('Only items that this rule has added'),
  only: z.enum(['ruled', 'gold']).nullish().describe('Only items that have a ruling, or only gold ones'),
});
export type GridFilters = z.infer<typeof gridFilters>;

export const queryItemGrid = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/grid',
  summary: 'Read a page of items with previews, slot states and answers',
  access: 'manager',
  request: inQueue.extend({
    ...gridPage,
    ...gridFilters.shape,
    sort_by: sortBy
      .max(4)
      .default([])
      .describe('By position, state, completions, annotator, "field:PATH" or "scorer:REF"'),
  }),
  response: z.object({
    total: count,
    rows: z.array(
      z.object({
        id: z.string(),
        call_id: z.string(),
        position: count.describe('From 1, in the order of adding; a removed item leaves a gap'),
        state: slotState,
        completions: count.describe('Counted completions'),
        slots: count.describe('The completions that this item needs'),
        ruled: z.boolean(),
        gold: z.boolean(),
        previews,
        work: z.array(checkedWork),
      }),
    ),
  }),
  hook: { name: 'useItemGrid', reads: ['items', 'queues'] },
});

export const readQueueFacets = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/facets',
  summary: 'List the display fields and the annotators that occur in a queue',
  access: 'manager',
  request: inQueue,
  response: z.object({ display_fields: z.array(z.string()), annotators: z.array(person) }),
  hook: { name: 'useQueueFacets', reads: ['items'] },
});
