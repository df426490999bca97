/** As much of a query as it takes to show its loading and error states. */
export interface Loadable<T> {
  data: T | undefined;
  error: Error | null;
  refetch: () => unknown;
}

/** Several queries as one. `data` is what is made of theirs, once all have come. */
export function together<T>(parts: Loadable<unknown>[], data: T | undefined): Loadable<T> {
  return {
    data,
    error: parts.find(({ error }) => error)?.error ?? null,
    refetch: () => parts.map(({ refetch }) => refetch()),
  };
}
