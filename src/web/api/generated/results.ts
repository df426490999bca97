// Written by `npm run generate` from src/domain/contract. Do not edit.
import {
  compareWithJudge,
  estimateResult,
  listQueueJudges,
  queryResultItems,
  readResults,
} from '../../../domain/contract/results.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Query, type QueryOptions, useRouteQuery } from '../route-hooks.ts';

/** Compare a judge's scores with the final values of a scorer. */
export function useJudgeComparison(
  request: RequestOf<typeof compareWithJudge>,
  options?: QueryOptions,
): Query<typeof compareWithJudge> {
  return useRouteQuery(compareWithJudge, request, options);
}

/** Estimate a share or a mean for all of a queue's items, with a judge's help if one is given. */
export function useQueueEstimate(
  request: RequestOf<typeof estimateResult>,
  options?: QueryOptions,
): Query<typeof estimateResult> {
  return useRouteQuery(estimateResult, request, options);
}

/** List the judges' scores that occur on a queue's calls. */
export function useQueueJudges(
  request: RequestOf<typeof listQueueJudges>,
  options?: QueryOptions,
): Query<typeof listQueueJudges> {
  return useRouteQuery(listQueueJudges, request, options);
}

/** Read a page of the items behind a figure of the results. */
export function useResultItems(
  request: RequestOf<typeof queryResultItems>,
  options?: QueryOptions,
): Query<typeof queryResultItems> {
  return useRouteQuery(queryResultItems, request, options);
}

/** Sum up a queue's answers, annotators and agreement. */
export function useResults(request: RequestOf<typeof readResults>, options?: QueryOptions): Query<typeof readResults> {
  return useRouteQuery(readResults, request, options);
}
