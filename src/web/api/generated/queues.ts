// Written by `npm run generate` from src/domain/contract. Do not edit.
import {
  copyQueue,
  createQueue,
  deleteQueue,
  previewSlotChange,
  queryQueueStats,
  queryQueues,
  readQueue,
  readQueueScorers,
  restoreQueue,
  updateQueue,
} from '../../../domain/contract/queues.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Make a queue like this one, with the given changes and none of its answers. */
export function useCopyQueue(): Mutation<typeof copyQueue> {
  return useRouteMutation(copyQueue);
}

/** Make a queue; an alias in a scorer ref is pinned to its digest. */
export function useCreateQueue(): Mutation<typeof createQueue> {
  return useRouteMutation(createQueue);
}

/** Delete a queue, keeping its items and answers. */
export function useDeleteQueue(): Mutation<typeof deleteQueue> {
  return useRouteMutation(deleteQueue);
}

/** Say what another annotators_per_item, overlap_share or tie_break would do, without changing anything. */
export function useSlotChangePreview(
  request: RequestOf<typeof previewSlotChange>,
  options?: QueryOptions,
): Query<typeof previewSlotChange> {
  return useRouteQuery(previewSlotChange, request, options);
}

/** Count the items of queues; an unknown queue has zeros. */
export function useQueueStats(
  request: RequestOf<typeof queryQueueStats>,
  options?: QueryOptions,
): Query<typeof queryQueueStats> {
  return useRouteQuery(queryQueueStats, request, options);
}

/** Stream queues, newest first unless sorted. */
export function useQueues(request: RequestOf<typeof queryQueues>, options?: QueryOptions): Query<typeof queryQueues> {
  return useRouteQuery(queryQueues, request, options);
}

/** Read a queue. */
export function useQueue(request: RequestOf<typeof readQueue>, options?: QueryOptions): Query<typeof readQueue> {
  return useRouteQuery(readQueue, request, options);
}

/** Read a queue's scorers, resolved and in order. */
export function useQueueScorers(
  request: RequestOf<typeof readQueueScorers>,
  options?: QueryOptions,
): Query<typeof readQueueScorers> {
  return useRouteQuery(readQueueScorers, request, options);
}

/** Undo the deletion of a queue. */
export function useRestoreQueue(): Mutation<typeof restoreQueue> {
  return useRouteMutation(restoreQueue);
}

/** Change a queue; its scorers cannot change after its first answer. */
export function useUpdateQueue(): Mutation<typeof updateQueue> {
  return useRouteMutation(updateQueue);
}
