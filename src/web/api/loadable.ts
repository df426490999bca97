/** The part of a query that is needed to show its loading and error states. */
export interface Loadable<T> {
  data: T | undefined;
  error: Error | null;
  refetch: () => unknown;
}

/** Combines several queries into one. The caller builds `data` from their results once all have loaded. */
export function combineQueries<T>(parts: Loadable<unknown>[], data: T | undefined): Loadable<T> {
  return {
    data,
    error: parts.find(({ error }) => error)?.error ?? null,
    refetch: () => parts.map(({ refetch }) => refetch()),
  };
}
