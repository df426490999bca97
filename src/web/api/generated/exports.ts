// Written by `npm run generate` from src/domain/contract. Do not edit.
import { exportCalls, exportQueue, previewTraining, saveDataset } from '../../../domain/contract/exports.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { buildRouteUrl } from '../client.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Download a project's calls, or a selection of them. */
export function exportCallsUrl(request: RequestOf<typeof exportCalls>): string {
  return buildRouteUrl(exportCalls, request);
}

/** Download a queue's answers, its final values, or training examples. */
export function exportQueueUrl(request: RequestOf<typeof exportQueue>): string {
  return buildRouteUrl(exportQueue, request);
}

/** Count the training examples that an export would hold, and the items that it would leave out. */
export function useTrainingPreview(
  request: RequestOf<typeof previewTraining>,
  options?: QueryOptions,
): Query<typeof previewTraining> {
  return useRouteQuery(previewTraining, request, options);
}

/** Save a queue's final rows as a version of a Dataset. */
export function useSaveDataset(): Mutation<typeof saveDataset> {
  return useRouteMutation(saveDataset);
}
