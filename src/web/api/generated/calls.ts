// Written by `npm run generate` from src/domain/contract. Do not edit.
import { countCalls, deleteCalls, eraseCalls, readCall, streamCalls } from '../../../domain/contract/calls.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Count calls. */
export function useCallCount(request: RequestOf<typeof countCalls>, options?: QueryOptions): Query<typeof countCalls> {
  return useRouteQuery(countCalls, request, options);
}

/** Delete calls and their descendants, keeping their feedback. */
export function useDeleteCalls(): Mutation<typeof deleteCalls> {
  return useRouteMutation(deleteCalls);
}

/** Erase calls and their descendants, with their items, feedback, files and saved dataset rows. */
export function useEraseCalls(): Mutation<typeof eraseCalls> {
  return useRouteMutation(eraseCalls);
}

/** Read one call, or null if there is none. */
export function useCall(request: RequestOf<typeof readCall>, options?: QueryOptions): Query<typeof readCall> {
  return useRouteQuery(readCall, request, options);
}

/** Stream calls, oldest first unless sorted. */
export function useCalls(request: RequestOf<typeof streamCalls>, options?: QueryOptions): Query<typeof streamCalls> {
  return useRouteQuery(streamCalls, request, options);
}
