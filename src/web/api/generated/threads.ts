// Written by `npm run generate` from src/domain/contract. Do not edit.
import { streamThreads } from '../../../domain/contract/threads.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Query, type QueryOptions, useRouteQuery } from '../route-hooks.ts';

/** Stream threads with the figures of their turns, the last updated first unless sorted. */
export function useThreads(
  request: RequestOf<typeof streamThreads>,
  options?: QueryOptions,
): Query<typeof streamThreads> {
  return useRouteQuery(streamThreads, request, options);
}
