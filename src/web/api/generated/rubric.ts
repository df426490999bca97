// Written by `npm run generate` from src/domain/contract. Do not edit.
import { changeRubric, readRubricHistory } from '../../../domain/contract/rubric.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Change a queue's questions while the work goes on. Old answers are carried, and none is rewritten. */
export function useChangeRubric(): Mutation<typeof changeRubric> {
  return useRouteMutation(changeRubric);
}

/** Read every version of a queue's rubric and guidelines, the oldest first. */
export function useRubricHistory(
  request: RequestOf<typeof readRubricHistory>,
  options?: QueryOptions,
): Query<typeof readRubricHistory> {
  return useRouteQuery(readRubricHistory, request, options);
}
