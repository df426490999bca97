// Written by `npm run generate` from src/domain/contract. Do not edit.
import {
  addItems,
  countIncomplete,
  queryItems,
  readItem,
  removeItems,
  requeueIncomplete,
  requeueItems,
  restoreItems,
} from '../../../domain/contract/items.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Add calls to a queue: by call_ids, or else all that a filter selects. */
export function useAddItems(): Mutation<typeof addItems> {
  return useRouteMutation(addItems);
}

/** Count the completions that lack a required answer. */
export function useIncompleteCounts(
  request: RequestOf<typeof countIncomplete>,
  options?: QueryOptions,
): Query<typeof countIncomplete> {
  return useRouteQuery(countIncomplete, request, options);
}

/** List a queue's items. */
export function useItems(request: RequestOf<typeof queryItems>, options?: QueryOptions): Query<typeof queryItems> {
  return useRouteQuery(queryItems, request, options);
}

/** Read an item with its call and everyone's work on it. */
export function useItem(request: RequestOf<typeof readItem>, options?: QueryOptions): Query<typeof readItem> {
  return useRouteQuery(readItem, request, options);
}

/** Take items out of a queue, keeping their answers. */
export function useRemoveItems(): Mutation<typeof removeItems> {
  return useRouteMutation(removeItems);
}

/** Free the slots of all completions that lack a required answer; other people's answers still count. */
export function useRequeueIncomplete(): Mutation<typeof requeueIncomplete> {
  return useRouteMutation(requeueIncomplete);
}

/** Free the slots and skips of items; their answers are kept as extras. */
export function useRequeueItems(): Mutation<typeof requeueItems> {
  return useRouteMutation(requeueItems);
}

/** Undo the removal of items. */
export function useRestoreItems(): Mutation<typeof restoreItems> {
  return useRouteMutation(restoreItems);
}
