// Written by `npm run generate` from src/domain/contract. Do not edit.
import { readPractice, setAsideAnswers, setGold } from '../../../domain/contract/gold.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Read the ruling on a practice item that the caller has completed. Any other item gives 404. */
export function usePractice(
  request: RequestOf<typeof readPractice>,
  options?: QueryOptions,
): Query<typeof readPractice> {
  return useRouteQuery(readPractice, request, options);
}

/** Set one person's answers aside, which frees their slots, or let them count again. */
export function useSetAsideAnswers(): Mutation<typeof setAsideAnswers> {
  return useRouteMutation(setAsideAnswers);
}

/** Mark items that have a ruling as gold, or make them ordinary again. */
export function useSetGold(): Mutation<typeof setGold> {
  return useRouteMutation(setGold);
}
