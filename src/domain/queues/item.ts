import { z } from 'zod';
import { count, jsonObject, person, time } from '../common-schemas.ts';
import { shownOrder } from '../comparing/shown-order.ts';

export const progressState = z.enum(['in_progress', 'completed', 'skipped']);
export type ProgressState = z.infer<typeof progressState>;

export const annotationState = z.enum(['unstarted', ...progressState.options]);

/** A call's membership in one queue. */
export const item = z
  .object({
    id: z.string(),
    project_id: z.string(),
    queue_id: z.string(),
    call_id: z.string(),
    call_started_at: time,
    call_ended_at: time.nullable(),
    call_op_name: z.string(),
    call_trace_id: z.string(),
    display_fields: z.array(z.string()),
    added_by: z.string().nullable(),
    annotation_state: annotationState.describe('The state of the most recently changed progress record'),
    annotator_user_id: z.string().nullable(),
    created_at: time,
    created_by: z.string(),
    updated_at: time,
    deleted_at: time.nullable(),
    position_in_queue: count
      .nullable()
      .describe("Its place in the order of adding. Weave's query gives its rank, and only on request"),
  })
  .meta({ id: 'Item' });
export type Item = z.infer<typeof item>;

/** An item's state, derived from its slots. `started` means that it has some of the completions that it needs. */
export const slotState = z.enum(['open', 'claimed', 'started', 'done', 'skipped']);
export type SlotState = z.infer<typeof slotState>;

/** Values by scorer ref. A scorer that was not answered has no key. */
export const answers = jsonObject.describe('Values by scorer ref');

/** What one annotator has done on one item. */
export const work = z
  .object({
    annotator: person,
    annotation_state: progressState,
    submission_id: z.string().nullable().describe('What a revision gives as based_on. Null for a bare claim'),
    counted: z.boolean().describe('Whether this completion takes one of the slots; if not, it is an extra'),
    claim_expires_at: time.nullable().describe('Set while the annotator holds a live claim'),
    answers: answers.describe("Values by scorer ref, read under the queue's current rubric"),
    stored_answers: answers
      .optional()
      .describe('The answers as they were given, if a change of rubric reads them otherwise'),
    later_scorer_refs: z
      .array(z.string())
      .optional()
      .describe('Required scorers that this completion lacks through a change of rubric, which is no fault'),
    ask: z.array(z.string()).optional().describe('The scorers that a follow-up asks its author'),
    shown_order: shownOrder.optional(),
    suggested: z
      .array(z.string())
      .optional()
      .describe("The ids of the scorers that were answered with a judge's suggestion in view"),
    note: z.string().nullable(),
    duration_ms: count.nullable(),
    submitted_at: time.nullable().describe('The first completion or skip'),
    updated_at: time,
  })
  .meta({ id: 'Work' });
export type Work = z.infer<typeof work>;
