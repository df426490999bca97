import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { readSession } from '../../domain/contract/accounts.ts';
import { ApiError } from './api-error.ts';

const SESSION = [readSession.method, readSession.path];

export function createQueryClient(): QueryClient {
  // The server is often on this machine, so the browser's idea of being offline says nothing about it.
  const networkMode = 'always';
  /** The log-in may have ended, or the role changed. */
  const recheckSession = (error: Error): void => {
    if (!(error instanceof ApiError) || (error.status !== 401 && error.status !== 403)) return;
    void client.invalidateQueries({ queryKey: SESSION }, { cancelRefetch: false });
  };
  const client: QueryClient = new QueryClient({
    queryCache: new QueryCache({
      onError: (error, { queryKey }) => queryKey[1] !== readSession.path && recheckSession(error),
    }),
    mutationCache: new MutationCache({ onError: recheckSession }),
    defaultOptions: {
      queries: {
        networkMode,
        retry: (failures, error) => failures < 2 && error instanceof ApiError && error.isTransient,
        retryDelay: 400,
      },
      // Finished mutations are dropped at once, since each holds its response, which may be a large call.
      mutations: { networkMode, gcTime: 0 },
    },
  });
  return client;
}
