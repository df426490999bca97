// Written by `npm run generate` from src/domain/contract. Do not edit.
import { readModelRanking, readTimeSpan, readTrend } from '../../../domain/contract/charts.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Query, type QueryOptions, useRouteQuery } from '../route-hooks.ts';

/** Rank the models whose answers a question compares. */
export function useModelRanking(
  request: RequestOf<typeof readModelRanking>,
  options?: QueryOptions,
): Query<typeof readModelRanking> {
  return useRouteQuery(readModelRanking, request, options);
}

/** Tell when the first and the last of a queue's calls started. */
export function useTimeSpan(
  request: RequestOf<typeof readTimeSpan>,
  options?: QueryOptions,
): Query<typeof readTimeSpan> {
  return useRouteQuery(readTimeSpan, request, options);
}

/** Follow each answer over the calls' time. */
export function useTrend(request: RequestOf<typeof readTrend>, options?: QueryOptions): Query<typeof readTrend> {
  return useRouteQuery(readTrend, request, options);
}
