// Written by `npm run generate` from src/domain/contract. Do not edit.
import { flagItem, listFlags, resolveFlag } from '../../../domain/contract/flags.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Bring an item to the managers' attention. A repeated flag_id changes nothing. */
export function useFlagItem(): Mutation<typeof flagItem> {
  return useRouteMutation(flagItem);
}

/** List the flags on a queue's items, the latest first. */
export function useFlags(request: RequestOf<typeof listFlags>, options?: QueryOptions): Query<typeof listFlags> {
  return useRouteQuery(listFlags, request, options);
}

/** Mark a flag as resolved, or open it again. */
export function useResolveFlag(): Mutation<typeof resolveFlag> {
  return useRouteMutation(resolveFlag);
}
