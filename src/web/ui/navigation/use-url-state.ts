import { useSearchParams } from 'react-router';

export type UrlChanges = Record<string, string | string[] | undefined>;

/**
 * Reads and changes the URL query, where a page keeps its filters, sort and position. An empty or undefined value
 * removes its key.
 */
export function useUrlState(): [URLSearchParams, (changes: UrlChanges) => void] {
  const [params, setParams] = useSearchParams();
  const change = (changes: UrlChanges): void => {
    // The query is read from `location`, or two changes in one event would both start from the rendered query.
    const next = new URLSearchParams(location.search);
    for (const [key, value] of Object.entries(changes)) {
      next.delete(key);
      for (const entry of [value ?? []].flat()) if (entry !== '') next.append(key, entry);
    }
    setParams(next, { replace: true, preventScrollReset: true });
  };
  return [params, change];
}
