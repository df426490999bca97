import { z } from 'zod';
import { annotationSpec } from '../base-objects/annotation-spec.ts';
import { count, jsonValue, numeric, time } from '../common-schemas.ts';
import { limits } from '../limits.ts';

const YEAR_SECONDS = 365 * 24 * 3600;

const scorerRefs = z
  .array(z.string().min(1))
  .max(limits.scorersPerQueue, `A queue holds at most ${limits.scorersPerQueue} scorers`);

const condition = z.object({
  scorer: z.string().describe('The object id of an earlier scorer'),
  in: z.array(jsonValue).max(limits.filterEntries).describe('Its answers that cause the question to be asked'),
});
export type Condition = z.infer<typeof condition>;
export type Conditions = Record<string, Condition>;

/** The settings that a manager chooses. */
export const queueSettings = z.object({
  name: z.string().max(256).regex(/\S/, 'A queue needs a name'),
  description: z.string().describe('The guidelines, in Markdown'),
  scorer_refs: scorerRefs,
  optional_scorer_refs: scorerRefs.describe('Those of scorer_refs that may be left unanswered'),
  conditions: z.record(z.string(), condition).describe('When a question is asked, by the object id of its scorer'),
  annotators_per_item: numeric(
    z.int().min(1).max(limits.annotatorsPerItem, `An item takes at most ${limits.annotatorsPerItem} annotators`),
  ),
  overlap_share: numeric(z.number().min(0).max(1)).describe(
    'The share of the items that get annotators_per_item answers; the rest get one',
  ),
  tie_break: z.boolean().describe('Whether an item gets one more slot when a required question has no majority'),
  gold_rate: numeric(z.number().min(0).max(0.5)).describe('The share of gold among the items that a person is served'),
  practice_items: numeric(z.int().min(0).max(limits.goldItems)).describe(
    'How many of the first gold items are served first, and show their ruling after the answer',
  ),
  suggestion_judge_refs: scorerRefs.describe('The judges whose answers are filled in for annotators'),
  suggestion_withheld_share: numeric(z.number().min(0.05).max(1)).describe(
    'The share of the items that get no suggestion',
  ),
  order: z.enum(['added', 'random']).describe('The order in which items are served'),
  claim_timeout_seconds: numeric(z.int().min(1).max(YEAR_SECONDS)),
  blind: z.boolean(),
  show_trace: z.boolean(),
  show_thread: z.boolean().describe("Whether the earlier turns of an item's thread stand above it"),
  shuffle_candidates: z
    .boolean()
    .describe("Whether each annotator sees an item's candidates unnamed, in an order of their own"),
  annotator_ids: z
    .array(z.string())
    .max(limits.filterEntries)
    .describe('The annotators who may work in it; all, if none'),
});
export type QueueSettings = z.infer<typeof queueSettings>;

export const queueDefaults = {
  description: '',
  optional_scorer_refs: [],
  conditions: {},
  annotators_per_item: 1,
  overlap_share: 1,
  tie_break: false,
  gold_rate: 0.1,
  practice_items: 0,
  suggestion_judge_refs: [],
  suggestion_withheld_share: 0.2,
  order: 'added',
  claim_timeout_seconds: 1800,
  blind: true,
  show_trace: false,
  show_thread: false,
  shuffle_candidates: false,
  annotator_ids: [],
} satisfies Partial<QueueSettings>;

/** What Heddle itself records about a queue. */
export const queueFacts = z.object({
  reordered: z.boolean().describe('Whether its order was changed when it already had answers'),
  has_gold: z.boolean(),
  had_suggestions: z.boolean().describe('Whether suggestions have ever been on'),
  set_aside: z
    .record(z.string(), z.boolean())
    .describe(
      "By annotator id: true while that person's answers are set aside, and false afterwards. Only for managers",
    ),
});
export type QueueFacts = z.infer<typeof queueFacts>;
export const NEW_QUEUE_FACTS: QueueFacts = { reordered: false, has_gold: false, had_suggestions: false, set_aside: {} };

export function isSetAside({ set_aside }: Pick<QueueFacts, 'set_aside'>, annotatorId: string): boolean {
  return set_aside[annotatorId] === true;
}

export const queue = queueSettings
  .extend({
    id: z.string(),
    project_id: z.string(),
    rubric_version: count.describe('Starts at 1, and grows with each change of the questions'),
    ...queueFacts.shape,
    created_at: time,
    created_by: z.string(),
    updated_at: time,
    deleted_at: time.nullable(),
  })
  .meta({ id: 'Queue' });
export type Queue = z.infer<typeof queue>;

/** Returns the fields that identify a queue in a request and in the store. */
export function toQueueKey({ project_id, id }: Pick<Queue, 'project_id' | 'id'>): {
  project_id: string;
  queue_id: string;
} {
  return { project_id, queue_id: id };
}

export const queueStats = z.object({
  queue_id: z.string(),
  total_items: count,
  completed_items: count.describe('Items that anyone has completed or skipped'),
  done_items: count.describe('Items with as many counted completions as the queue asks for'),
  started_items: count.describe('Items with some counted completions, but not yet enough'),
  skipped_items: count.describe('Items with a skip and no counted completion'),
  follow_ups: count.optional().describe('Completions that wait for their authors after a change of rubric, if any do'),
  my_follow_ups: count.optional().describe("The caller's share of those, if any"),
});
export type QueueStats = z.infer<typeof queueStats>;

/** One of a queue's scorers, resolved. A ref that names no valid spec has a null `spec` and is never required. */
export const queueScorer = z.object({
  ref: z.string(),
  object_id: z.string(),
  spec: annotationSpec.nullable(),
  required: z.boolean().describe('Whether it needs an answer when it is asked'),
  condition: condition.optional().describe('Without one, it is always asked'),
});
export type QueueScorer = z.infer<typeof queueScorer>;

export function scorerName(scorer: Pick<QueueScorer, 'object_id' | 'spec'>): string {
  return scorer.spec?.name?.trim() ? scorer.spec.name : scorer.object_id;
}

/** Compares two lists of scorer refs in any order, since the order affects only the form. */
export function sameScorers(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((ref) => b.includes(ref));
}

/** The pattern of the address of a queue's annotate page. */
export const ANNOTATE_PAGE = '/:entity/:project/queues/:queueId/annotate';
