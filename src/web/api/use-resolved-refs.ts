import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { readRefs } from '../../domain/contract/objects.ts';
import { followRefs, type ResolvedRef, type ResolvedRefs } from '../../domain/reading/resolved-refs.ts';
import { ApiError } from './api-error.ts';
import { send } from './client.ts';

const RETRY_MS = 5000;
const KEPT_MS = 30_000;

/**
 * Resolves these refs of a call, and the refs within their values. The call's id is what permits an annotator to read
 * them. The query fails only while the server cannot answer, and keeps retrying.
 */
export function useResolvedRefs(callId: string, refs: string[]): UseQueryResult<ResolvedRefs, ApiError> {
  return useQuery({
    queryKey: [readRefs.method, readRefs.path, { callId, refs }],
    queryFn: ({ signal }) => followRefs(refs, (wanted) => readEach(wanted, callId, signal)),
    enabled: refs.length > 0,
    meta: { reads: ['objects'] },
    staleTime: Infinity,
    // Each item that is shown makes one such query, so they must be dropped soon or they would pile up.
    gcTime: refs.length > 0 ? KEPT_MS : 0,
    refetchInterval: ({ state }) => (state.error ? RETRY_MS : false),
  });
}

/** The server refuses a whole batch for one bad ref, so a refused batch is halved until that ref is isolated. */
async function readEach(refs: string[], callId: string, signal: AbortSignal): Promise<ResolvedRef[]> {
  try {
    const { vals } = await send(readRefs, { refs, call_id: callId }, signal);
    return vals.map((value) => (value === null ? { problem: 'It was deleted, or holds nothing.' } : { value }));
  } catch (error) {
    if (!(error instanceof ApiError) || error.isTransient || error.status === 401) throw error;
    if (refs.length === 1) return [{ problem: error.status === 404 ? 'It was not found.' : error.message }];
    const halves = [refs.slice(0, refs.length / 2), refs.slice(refs.length / 2)];
    return (await Promise.all(halves.map((half) => readEach(half, callId, signal)))).flat();
  }
}
