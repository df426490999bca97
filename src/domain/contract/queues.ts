import { z } from 'zod';
import { inProject, paging, searchText, sortBy } from '../common-schemas.ts';
import { queue, queueScorer, queueSettings, queueStats } from '../queues/queue.ts';
import { slotChange } from '../queues/slot-change.ts';
import { defineRoute } from './route.ts';

export const inQueue = inProject.extend({ queue_id: z.string() });

const { shape } = queueSettings;
const queueChanges = {
  name: shape.name.nullish(),
  description: shape.description.nullish(),
  scorer_refs: shape.scorer_refs.nullish(),
  optional_scorer_refs: shape.optional_scorer_refs.nullish(),
  conditions: shape.conditions.nullish(),
  annotators_per_item: shape.annotators_per_item.nullish(),
  overlap_share: shape.overlap_share.nullish(),
  tie_break: shape.tie_break.nullish(),
  gold_rate: shape.gold_rate.nullish(),
  practice_items: shape.practice_items.nullish(),
  suggestion_judge_refs: shape.suggestion_judge_refs.nullish(),
  suggestion_withheld_share: shape.suggestion_withheld_share.nullish(),
  order: shape.order.nullish(),
  claim_timeout_seconds: shape.claim_timeout_seconds.nullish(),
  blind: shape.blind.nullish(),
  show_trace: shape.show_trace.nullish(),
  show_thread: shape.show_thread.nullish(),
  shuffle_candidates: shape.shuffle_candidates.nullish(),
  annotator_ids: shape.annotator_ids.nullish(),
};

const oneQueue = z.object({ queue });

export const createQueue = defineRoute({
  method: 'POST',
  path: '/annotation_queues',
  summary: 'Make a queue; an alias in a scorer ref is pinned to its digest',
  access: 'manager',
  request: inProject.extend({ ...queueChanges, name: shape.name, scorer_refs: shape.scorer_refs }),
  response: z.object({ id: z.string() }),
  hook: { name: 'useCreateQueue', writes: ['queues'] },
});

export const queryQueues = defineRoute({
  method: 'POST',
  path: '/annotation_queues/query',
  summary: 'Stream queues, newest first unless sorted',
  access: 'annotator',
  request: inProject.extend({ ...paging, name: searchText, sort_by: sortBy.nullish() }),
  response: z.array(queue),
  reply: { lines: 'application/x-ndjson' },
  hook: { name: 'useQueues', reads: ['queues'] },
});

export const queryQueueStats = defineRoute({
  method: 'POST',
  path: '/annotation_queues/stats',
  summary: 'Count the items of queues; an unknown queue has zeros',
  access: 'annotator',
  request: inProject.extend({ queue_ids: z.array(z.string()) }),
  response: z.object({ stats: z.array(queueStats) }),
  hook: { name: 'useQueueStats', reads: ['queues', 'items'] },
});

export const readQueue = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}',
  summary: 'Read a queue',
  access: 'annotator',
  request: inQueue,
  response: oneQueue,
  hook: { name: 'useQueue', reads: ['queues'] },
});

export const updateQueue = defineRoute({
  method: 'PUT',
  path: '/annotation_queues/{queue_id}',
  summary: 'Change a queue; its scorers cannot change after its first answer',
  access: 'manager',
  request: inQueue.extend(queueChanges),
  response: oneQueue,
  hook: { name: 'useUpdateQueue', writes: ['queues', 'items'] },
});

export const previewSlotChange = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/slots/preview',
  summary: 'Say what another annotators_per_item, overlap_share or tie_break would do, without changing anything',
  access: 'manager',
  request: inQueue.extend({
    annotators_per_item: shape.annotators_per_item,
    overlap_share: queueChanges.overlap_share,
    tie_break: queueChanges.tie_break,
  }),
  response: slotChange,
  hook: { name: 'useSlotChangePreview', reads: ['queues', 'items'] },
});

export const deleteQueue = defineRoute({
  method: 'DELETE',
  path: '/annotation_queues/{queue_id}',
  summary: 'Delete a queue, keeping its items and answers',
  access: 'manager',
  request: inQueue,
  response: oneQueue,
  hook: { name: 'useDeleteQueue', writes: ['queues'] },
});

export const restoreQueue = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/restore',
  summary: 'Undo the deletion of a queue',
  access: 'manager',
  request: inQueue,
  response: oneQueue,
  hook: { name: 'useRestoreQueue', writes: ['queues'] },
});

export const copyQueue = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/copy',
  summary: 'Make a queue like this one, with the given changes and none of its answers',
  access: 'manager',
  request: inQueue.extend({ ...queueChanges, with_items: z.boolean().default(true) }),
  response: createQueue.response,
  hook: { name: 'useCopyQueue', writes: ['queues', 'items'] },
});

export const readQueueScorers = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/scorers',
  summary: "Read a queue's scorers, resolved and in order",
  access: 'annotator',
  request: inQueue,
  response: z.object({
    scorers: z.array(queueScorer),
    locked: z.boolean().describe('Whether the queue has an answer, so that its scorers cannot change'),
  }),
  hook: { name: 'useQueueScorers', reads: ['queues'] },
});
