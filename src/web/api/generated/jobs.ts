// Written by `npm run generate` from src/domain/contract. Do not edit.
import { cancelJob, readJob } from '../../../domain/contract/jobs.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Stop a job. What it has done stays. */
export function useCancelJob(): Mutation<typeof cancelJob> {
  return useRouteMutation(cancelJob);
}

/** Read a job's state, progress and errors. */
export function useJob(request: RequestOf<typeof readJob>, options?: QueryOptions): Query<typeof readJob> {
  return useRouteQuery(readJob, request, options);
}
