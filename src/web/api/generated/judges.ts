// Written by `npm run generate` from src/domain/contract. Do not edit.
import {
  draftJudge,
  listJudges,
  previewJudgeRun,
  readJudgeVersions,
  readSway,
  startJudgeRun,
} from '../../../domain/contract/judges.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Draft a prompt from the guidelines, a question and a few labelled examples. Nothing is saved. */
export function useJudgeDraft(request: RequestOf<typeof draftJudge>, options?: QueryOptions): Query<typeof draftJudge> {
  return useRouteQuery(draftJudge, request, options);
}

/** List the judges of the queue's questions, and the queue's latest runs. */
export function useJudges(request: RequestOf<typeof listJudges>, options?: QueryOptions): Query<typeof listJudges> {
  return useRouteQuery(listJudges, request, options);
}

/** Say where a run would send the data, and how much, without sending any. */
export function useJudgeRunPreview(
  request: RequestOf<typeof previewJudgeRun>,
  options?: QueryOptions,
): Query<typeof previewJudgeRun> {
  return useRouteQuery(previewJudgeRun, request, options);
}

/** Compare each version of a judge with people's final values. */
export function useJudgeVersions(
  request: RequestOf<typeof readJudgeVersions>,
  options?: QueryOptions,
): Query<typeof readJudgeVersions> {
  return useRouteQuery(readJudgeVersions, request, options);
}

/** Compare how often people side with a judge with and without its suggestion in view. */
export function useSway(request: RequestOf<typeof readSway>, options?: QueryOptions): Query<typeof readSway> {
  return useRouteQuery(readSway, request, options);
}

/** Score the queue's calls with a judge, in the background. No version scores a call twice. */
export function useStartJudgeRun(): Mutation<typeof startJudgeRun> {
  return useRouteMutation(startJudgeRun);
}
