import * as routes from '../../../domain/contract/queues.ts';
import { runOnWorker } from '../../services/off-thread/run-on-worker.ts';
import {
  copyQueue,
  createQueue,
  deleteQueue,
  getActiveQueue,
  listQueues,
  readQueueStats,
  restoreQueue,
  restrictQueue,
} from '../../services/queues/queues.ts';
import { resolveScorers } from '../../services/queues/scorers.ts';
import { updateQueue } from '../../services/queues/update-queue.ts';
import { addFollowUpStats } from '../../services/rubrics/follow-up-stats.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const queueEndpoints: Endpoint[] = [
  implement(routes.createQueue, createQueue),
  implement(routes.queryQueues, listQueues),
  implement(routes.queryQueueStats, async (context, { project_id, queue_ids }) => ({
    stats: await addFollowUpStats(context, project_id, await readQueueStats(context, project_id, queue_ids)),
  })),
  implement(routes.readQueue, async (context, key) => ({
    queue: restrictQueue(context, await getActiveQueue(context, key)),
  })),
  implement(routes.updateQueue, async (context, request) => ({ queue: await updateQueue(context, request) })),
  implement(routes.previewSlotChange, async (context, request) => {
    const queue = await getActiveQueue(context, request);
    const settings = {
      annotators_per_item: request.annotators_per_item,
      overlap_share: request.overlap_share ?? queue.overlap_share,
      tie_break: request.tie_break ?? queue.tie_break,
    };
    return runOnWorker(context, 'previewSlotChange', queue, settings, context.now());
  }),
  implement(routes.deleteQueue, async (context, key) => ({ queue: await deleteQueue(context, key) })),
  implement(routes.restoreQueue, async (context, key) => ({ queue: await restoreQueue(context, key) })),
  implement(routes.copyQueue, copyQueue),
  implement(routes.readQueueScorers, async (context, key) => ({
    scorers: await resolveScorers(context, key.project_id, await getActiveQueue(context, key)),
    locked: await context.store.queues.hasAnswers(key),
  })),
];
