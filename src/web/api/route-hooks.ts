// Every generated hook calls one of the two hooks in this file.
import {
  keepPreviousData,
  type QueryFilters,
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { ResponseOf, Route, Topic } from '../../domain/contract/route.ts';
import type { ApiError } from './api-error.ts';
import { send, type Sent } from './client.ts';

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: { reads: Topic[] };
  }
}

export type Query<R extends Route> = UseQueryResult<ResponseOf<R>, ApiError>;
export type Mutation<R extends Route> = UseMutationResult<ResponseOf<R>, ApiError, Sent<R>>;

export interface QueryOptions {
  enabled?: boolean;
  /** Keep showing the last result while a changed request loads. */
  keepPrevious?: boolean;
  refetchInterval?: number | false;
  staleTime?: number;
  gcTime?: number;
}

export function useRouteQuery<R extends Route>(route: R, request: Sent<R>, options: QueryOptions = {}): Query<R> {
  const { keepPrevious, ...timing } = options;
  return useQuery<ResponseOf<R>, ApiError>({
    queryKey: [route.method, route.path, request],
    queryFn: ({ signal }) => send(route, request, signal),
    meta: { reads: route.hook && 'reads' in route.hook ? route.hook.reads : [] },
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...timing,
  });
}

export function useRouteMutation<R extends Route>(route: R): Mutation<R> {
  return useMutation<ResponseOf<R>, ApiError, Sent<R>>({
    mutationFn: (request) => send(route, request),
    onSuccess: useRefresh(route.hook && 'writes' in route.hook ? route.hook.writes : []),
  });
}

/** Refreshes the queries that read any of the topics. It is not awaited: the caller goes on meanwhile. */
export function useRefresh(topics: Topic[]): () => void {
  const client = useQueryClient();
  const readers: QueryFilters = {
    predicate: ({ meta }) => topics.some((topic) => meta?.reads.includes(topic)),
  };
  return () => {
    // Invalidating does not restart a query's first request, whose response may predate the change, so it is
    // invalidated again.
    const loading = client
      .getQueryCache()
      .findAll({ ...readers, fetchStatus: 'fetching' })
      .filter(({ state }) => state.data === undefined);
    void client
      .invalidateQueries(readers)
      .then(() => client.invalidateQueries({ predicate: (query) => loading.includes(query) }));
  };
}
