import { z } from 'zod';
import { call } from '../calls/call.ts';
import { count, expectedUserField, numeric, time } from '../common-schemas.ts';
import { shownOrder } from '../comparing/shown-order.ts';
import { suggestions } from '../judges/suggestions.ts';
import { limits } from '../limits.ts';
import { answers, item, work } from '../queues/item.ts';
import { extraReason } from '../queues/revising.ts';
import { earlierTurns } from '../threads/thread.ts';
import { onItem } from './items.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

/** `call` is null if the call was deleted after it was added. */
const itemWithCall = z.object({ item, call: call.nullable(), earlier_turns: earlierTurns.optional() });

const TOO_MANY_CLAIMS = `At most ${limits.claimsAtOnce} claims can be held at once`;

const requestId = z.string().min(1).max(64);

export const claimItems = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/claims',
  summary: "Renew the caller's live claims and top them up to count",
  access: 'annotator',
  request: inQueue.extend({
    ...expectedUserField,
    count: numeric(z.int().min(0).max(limits.claimsAtOnce, TOO_MANY_CLAIMS)).default(1),
    exclude: z.array(z.string()).default([]).describe('Item ids that stay claimed, but are not returned or counted'),
    reclaim: z
      .array(z.string())
      .max(limits.claimsAtOnce, TOO_MANY_CLAIMS)
      .default([])
      .describe('Item ids that the caller had: where the claim is gone and a slot is free, it is made again first'),
    request_id: requestId.optional().describe('Lets the caller cancel this request when it gives its claims back'),
  }),
  response: z.object({
    claims: z
      .array(
        itemWithCall.extend({
          expires_at: time,
          work: work.optional().describe("The caller's earlier completion: one that is followed up, or an extra"),
          ask: z.array(z.string()).optional().describe('Set on a follow-up: the refs of the scorers to ask'),
          suggestions: suggestions.optional().describe('By scorer ref, if the queue makes any for this item'),
          practice: z.literal(true).optional().describe('Its ruling can be read once it is completed'),
        }),
      )
      .describe('Follow-ups first, and then the others in the order in which they were claimed'),
    lost: z
      .array(z.object({ item_id: z.string(), finished_by_me: z.boolean() }))
      .describe('Those of reclaim that the caller cannot have'),
    available: count.describe('Further items that the caller could claim now'),
    held_by_others: count.describe("Items that the caller could answer, but for others' live claims"),
    skipped_by_me: count.describe('Unfinished items that the caller has skipped'),
    held_until: time.nullable().describe('When the first of the claims behind held_by_others expires'),
    other_annotators: count.describe('How many others hold a live claim in this queue'),
    total_items: count,
    done_items: count,
    completed_by_me: count,
    follow_ups: count.describe("The caller's follow-ups that are neither answered nor skipped"),
    rubric_version: count,
    queue_updated_at: time.describe('Tells an open page that the settings or the questions have changed'),
  }),
  hook: { name: 'useClaimItems', writes: [] },
});

export const releaseClaims = defineRoute({
  method: 'DELETE',
  path: '/annotation_queues/{queue_id}/claims',
  summary: "Give the caller's claims on these items back",
  access: 'annotator',
  request: inQueue.extend({
    ...expectedUserField,
    item_id: z.array(z.string()).default([]),
    cancel_request_id: requestId
      .optional()
      .describe(
        "A claim request whose response the caller has not had. All the caller's claims but those in keep are given back, and that request takes none if it arrives later",
      ),
    keep: z.array(z.string()).default([]).describe('With cancel_request_id, the item ids that stay claimed'),
  }),
  response: z.object({ released: count }),
  hook: { name: 'useReleaseClaims', writes: ['items'] },
});

export const submitItem = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/{item_id}/submit',
  summary: 'Complete or skip an item: answers, note and progress together. A repeated submission_id changes nothing',
  access: 'annotator',
  request: onItem.extend({
    ...expectedUserField,
    submission_id: z.string().min(1).max(256),
    based_on: z
      .string()
      .nullish()
      .describe(
        "The submission_id of the caller's last work on the item, or null for none. If the server has other work of theirs, the answer is 409 with that work. Without this field, any earlier work is replaced",
      ),
    annotation_state: z.enum(['completed', 'skipped']),
    answers: answers.nullish(),
    rubric_version: numeric(z.int().min(1))
      .nullish()
      .describe('The version under which the answers were given. Without it, the latest that they fit'),
    follow_up: z
      .boolean()
      .nullish()
      .describe('The item was served as a follow-up, so a skip keeps the answers even if it is no longer due'),
    shown_order: shownOrder.nullish(),
    suggestions: suggestions
      .nullish()
      .describe('Those that the annotator saw. Without this field, all that a claim would bring now'),
    note: z.string().nullish(),
    duration_ms: numeric(z.number().min(0).max(Number.MAX_SAFE_INTEGER).transform(Math.round)).nullish(),
  }),
  response: z.object({
    item,
    counted: z.boolean(),
    extra_reason: extraReason.optional().describe('Why a completion does not count'),
  }),
  hook: { name: 'useSubmitItem', writes: ['items', 'feedback'] },
});

export const updateProgress = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/items/{item_id}/progress',
  summary: "Set the caller's state on an item, without answers",
  access: 'annotator',
  request: onItem.extend({ annotation_state: z.string().describe('in_progress, completed or skipped') }),
  response: z.object({ item }),
  hook: { name: 'useUpdateProgress', writes: ['items'] },
});

export const readHistory = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/history',
  summary: 'Read the items that the caller has completed or skipped, the latest first; a revision keeps its place',
  access: 'annotator',
  request: inQueue.extend({
    before_item_id: z.string().nullish().describe('Go on after this entry'),
    limit: numeric(z.int().min(1).max(limits.claimsAtOnce)).default(5),
  }),
  response: z.object({ entries: z.array(itemWithCall.extend({ work })) }),
  hook: { name: 'useReadHistory', writes: [] },
});

export const reopenSkips = defineRoute({
  method: 'DELETE',
  path: '/annotation_queues/{queue_id}/skips',
  summary: "Forget the caller's skips of unfinished items, so that those are served again",
  access: 'annotator',
  request: inQueue,
  response: z.object({ reopened: count }),
  hook: { name: 'useReopenSkips', writes: ['items'] },
});
