import { z } from 'zod';
import { count, jsonValue } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { gridFilters } from './item-grid.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const ruleOnItems = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/rulings',
  summary: 'Give one ruling to many items: those of item_ids, or all that a filter of the grid selects',
  access: 'manager',
  request: inQueue.extend({
    item_ids: z.array(z.string()).max(limits.rulingsAtOnce).nullish(),
    filter: gridFilters.nullish(),
    scorer_ref: z.string(),
    value: jsonValue,
    batch_id: z
      .string()
      .min(1)
      .max(256)
      .nullish()
      .describe('With the same id, a repeat finishes an interrupted request'),
  }),
  response: z.object({
    batch_id: z.string(),
    ruled: count,
    unchanged: count.describe('Items that already had this ruling'),
    left_out: count.describe('Items that nobody has answered, or to which the question does not apply'),
  }),
  hook: { name: 'useRuleOnItems', writes: ['items', 'feedback'] },
});

export const undoRulings = defineRoute({
  method: 'DELETE',
  path: '/annotation_queues/{queue_id}/rulings/{batch_id}',
  summary: 'Undo a ruling on many items. The rulings that it replaced stand again, and later ones stay',
  access: 'manager',
  request: inQueue.extend({ batch_id: z.string() }),
  response: z.object({ undone: count }),
  hook: { name: 'useUndoRulings', writes: ['items', 'feedback'] },
});
