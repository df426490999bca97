// Written by `npm run generate` from src/domain/contract. Do not edit.
import { createRule, deleteRule, listRules, updateRule } from '../../../domain/contract/rules.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** From now on, add the finished calls that match to the queue. */
export function useCreateRule(): Mutation<typeof createRule> {
  return useRouteMutation(createRule);
}

/** Delete a rule. The items that it has added stay. */
export function useDeleteRule(): Mutation<typeof deleteRule> {
  return useRouteMutation(deleteRule);
}

/** List a queue's rules, with how many calls each has taken. */
export function useRules(request: RequestOf<typeof listRules>, options?: QueryOptions): Query<typeof listRules> {
  return useRouteQuery(listRules, request, options);
}

/** Pause a rule or resume it. Calls that arrive meanwhile are not added later. */
export function useUpdateRule(): Mutation<typeof updateRule> {
  return useRouteMutation(updateRule);
}
