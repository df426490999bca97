import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { ApiError } from './api-error.ts';

/** Refetches the queries that were refused while the user was logged out. */
export function useRetryOnLogIn(loggedIn: boolean): void {
  const client = useQueryClient();
  useEffect(() => {
    if (!loggedIn) return;
    void client.invalidateQueries({
      predicate: ({ state: { error } }) => error instanceof ApiError && error.status === 401,
    });
  }, [client, loggedIn]);
}
