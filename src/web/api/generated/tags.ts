// Written by `npm run generate` from src/domain/contract. Do not edit.
import { listTagsInUse } from '../../../domain/contract/tags.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Query, type QueryOptions, useRouteQuery } from '../route-hooks.ts';

/** List the tags in use, without saying who gave them or to which item. */
export function useTagsInUse(
  request: RequestOf<typeof listTagsInUse>,
  options?: QueryOptions,
): Query<typeof listTagsInUse> {
  return useRouteQuery(listTagsInUse, request, options);
}
