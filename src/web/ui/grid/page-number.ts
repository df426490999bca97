// Pages of rows are counted from 0 in code, and from 1 in the URL.
import { useEffect, useEffectEvent } from 'react';
import { useUrlState } from '../navigation/use-url-state.ts';

export function parsePageNumber(params: URLSearchParams, key = 'page'): number {
  const text = params.get(key) ?? '';
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) - 1 : 0;
}

export function pageParam(page: number): string | undefined {
  return page > 0 ? String(page + 1) : undefined;
}

export function lastPageNumber(rows: number, pageSize: number): number {
  return Math.max(Math.ceil(rows / pageSize) - 1, 0);
}

/**
 * Goes to the last page if the URL names a later one, as it may after rows are removed. `rows` is undefined until
 * known.
 */
export function useClampPageNumber(rows: number | undefined, pageSize: number): void {
  const [params, change] = useUrlState();
  const last = lastPageNumber(rows ?? Infinity, pageSize);
  const isPastLast = parsePageNumber(params) > last;
  const turnBack = useEffectEvent(() => change({ page: pageParam(last) }));
  useEffect(() => {
    if (isPastLast) turnBack();
  }, [isPastLast]);
}
