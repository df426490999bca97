import type { Call, CallEnd, CallSelection, IdentifiedStart } from '../../../domain/calls/call.ts';
import type { SortBy } from '../../../domain/common-schemas.ts';
import type { Paging, ActorAndTime } from './arguments.ts';

/** An event is the start of a call, its end, or both. */
export interface CallEvent {
  start?: IdentifiedStart;
  end?: CallEnd;
}

export function eventCallId({ start, end }: CallEvent): string {
  return (start ?? end)?.id ?? '';
}

export interface CallsQuery extends CallSelection, Paging {
  project_id: string;
  sort_by?: SortBy | null;
  /**
   * Each entry is for a path that passes through a ref at `refPath`. `texts` maps each such ref to the text at the
   * path.
   */
  throughRefs?: { path: string; refPath: string; texts: Record<string, string> }[];
}

export interface CallStore {
  /**
   * Merges starts and ends in either order. A call without a start is not listed, and events for a deleted call are
   * ignored.
   */
  record(events: CallEvent[], actor: ActorAndTime): Promise<void>;
  /**
   * Stores calls from a stream in bounded memory, on the caller's thread. No call is visible until the stream ends, and
   * none is kept if it throws. A call whose id the project already has is left as it is, and a deleted call is restored
   * with its items.
   */
  import(
    projectId: string,
    chunks: AsyncIterable<(CallEvent & { start: IdentifiedStart })[]>,
    actor: ActorAndTime,
  ): Promise<{ added: number; duplicates: number }>;
  /** Returns the calls that exist, in the order of the ids. */
  read(projectId: string, ids: string[]): Promise<Call[]>;
  /** Yields the matching calls in order, in chunks. */
  stream(query: CallsQuery): AsyncIterable<Call[]>;
  /** Counts the matching calls, up to `limit`. */
  count(query: CallsQuery): Promise<number>;
  /** Returns the distinct refs at a path in the matching calls, up to `limit`. */
  findRefsAt(query: CallsQuery, path: string): Promise<string[]>;
  /**
   * Returns each matching call's id and its text at a path, in no particular order. The text is empty if there is no
   * value, and is cut after `longest` characters. A feedback path reads the call's latest row of that type.
   */
  findTextsAt(query: CallsQuery, path: string, longest?: number): Promise<[id: string, text: string][]>;
  /** If the call has not arrived yet, the name is kept for it. */
  rename(projectId: string, id: string, displayName: string): Promise<void>;
  countByOp(projectId: string): Promise<{ op_name: string; calls: number }[]>;
}
