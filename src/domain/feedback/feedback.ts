import { z } from 'zod';
import { jsonObject, projectId, time } from '../common-schemas.ts';

export const ANSWER_PREFIX = 'wandb.annotation.';
export const JUDGE_PREFIX = 'wandb.runnable.';
export const NOTE_TYPE = 'wandb.note.1';
export const REACTION_TYPE = 'wandb.reaction.1';
/** A manager's decision on one item and scorer. It has the `queue_id`, and the payload `{scorer_ref, value}`. */
export const RULING_TYPE = 'heddle.ruling';
/** A kind of failure that a manager has named in a queue. */
export const FAILURE_KIND_TYPE = 'heddle.failure_kind';
/** Puts one note on a call into a kind of failure. It has the payload `{note_id, kind_id}`. */
export const PLACEMENT_TYPE = 'heddle.note_placement';
/** An annotator's flag on an item. It has the payload `{reason}`. */
export const FLAG_TYPE = 'heddle.flag';
/** A manager has dealt with a flag. It has the payload `{flag_id}`. */
export const FLAG_RESOLUTION_TYPE = 'heddle.flag_resolution';
/** A judge gave no verdict on a call. It has the judge's `runnable_ref`, and the payload `{cause, message}`. */
export const JUDGE_FAILURE_TYPE = 'heddle.judge_failure';
/** These rows are for running a queue, and are no feedback on their calls. Annotators never get them. */
export const QUEUE_RECORD_TYPES = [
  FAILURE_KIND_TYPE,
  PLACEMENT_TYPE,
  FLAG_TYPE,
  FLAG_RESOLUTION_TYPE,
  JUDGE_FAILURE_TYPE,
];

/** Fields that newer SDKs send with agents' scores. Heddle stores them and never reads them. */
export const agentFields = z.object({
  scorer_tags: z.array(z.string()).nullish(),
  scorer_tag_reasons: jsonObject.nullish(),
  scorer_tag_confidences: jsonObject.nullish(),
  scorer_ratings: jsonObject.nullish(),
  scorer_rating_reasons: jsonObject.nullish(),
  scorer_rating_confidences: jsonObject.nullish(),
  span_agent_name: z.string().nullish(),
  span_agent_version: z.string().nullish(),
  span_status_code: z.string().nullish(),
  span_conversation_id: z.string().nullish(),
  span_trace_id: z.string().nullish(),
  scorer_trace_id: z.string().nullish(),
});

export const newFeedback = z.object({
  project_id: projectId,
  weave_ref: z.string().min(1),
  feedback_type: z.string().min(1).max(256),
  payload: jsonObject,
  id: z.string().min(1).max(256).nullish().describe('Repeating an id changes nothing'),
  creator: z.string().nullish(),
  annotation_ref: z.string().nullish(),
  runnable_ref: z.string().nullish(),
  call_ref: z.string().nullish(),
  trigger_ref: z.string().nullish(),
  queue_id: z.string().nullish(),
  ...agentFields.shape,
});
export type NewFeedback = z.infer<typeof newFeedback>;

export const feedback = z
  .object({
    id: z.string(),
    project_id: z.string(),
    weave_ref: z.string(),
    feedback_type: z.string(),
    payload: jsonObject,
    creator: z.string().nullable(),
    wb_user_id: z.string(),
    created_at: time,
    annotation_ref: z.string().nullable(),
    runnable_ref: z.string().nullable(),
    call_ref: z.string().nullable(),
    trigger_ref: z.string().nullable(),
    queue_id: z.string().nullable(),
    ...agentFields.shape,
  })
  .meta({ id: 'Feedback' });
export type Feedback = z.infer<typeof feedback>;
