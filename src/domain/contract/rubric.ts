import { z } from 'zod';
import { count, jsonValue, numeric } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { queueSettings } from '../queues/queue.ts';
import { carry, guidelinesVersion, rubricEffects, rubricVersion } from '../rubrics/rubric.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

const { shape } = queueSettings;

export const changeRubric = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/rubric',
  summary: "Change a queue's questions while the work goes on. Old answers are carried, and none is rewritten",
  access: 'manager',
  request: inQueue.extend({
    scorer_refs: shape.scorer_refs,
    optional_scorer_refs: shape.optional_scorer_refs.nullish().describe('Without it, optional questions stay optional'),
    conditions: shape.conditions.nullish().describe('Without it, the conditions stay, and their values are carried'),
    carry: carry.nullish(),
    ask_finished: z.boolean().default(true).describe('Whether completions that lack a required answer come back'),
    dry_run: z.boolean().default(false).describe('Says what the change would do, without making it'),
    based_on: numeric(z.int().min(1))
      .nullish()
      .describe('The rubric_version that the caller has seen. If the queue has another, the answer is 409'),
    rulings: z
      .array(z.object({ item_id: z.string(), scorer_ref: z.string(), value: jsonValue }))
      .max(limits.rulingsAtOnce, `A change takes at most ${limits.rulingsAtOnce} rulings`)
      .default([])
      .describe("First answers, stored as the caller's rulings. A question with a ruling needs no follow-up"),
  }),
  response: z.object({
    version: count.describe('In a dry run, the version that the change would make'),
    ...rubricEffects.shape,
  }),
  hook: { name: 'useChangeRubric', writes: ['queues', 'items', 'feedback'] },
});

export const readRubricHistory = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/rubric',
  summary: "Read every version of a queue's rubric and guidelines, the oldest first",
  access: 'annotator',
  request: inQueue,
  response: z.object({ versions: z.array(rubricVersion), guidelines: z.array(guidelinesVersion) }),
  hook: { name: 'useRubricHistory', reads: ['queues'] },
});
