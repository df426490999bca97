import type { Call, CallEnd, CallSelection, IdentifiedStart } from '../../../domain/calls/call.ts';
import type { SortBy } from '../../../domain/fields.ts';
import type { Paging, ActorAndTime } from './arguments.ts';

/** A start, an end, or both halves of one call. */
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
  /** For each path that leads through a ref at `refPath`: what it reads, as text, by that ref. */
  throughRefs?: { path: string; refPath: string; texts: Record<string, string> }[];
}

export interface CallStore {
  /** Merges starts and ends in either order. A call without a start is not listed, and a deleted one takes neither. */
  record(events: CallEvent[], actor: ActorAndTime): Promise<void>;
  /**
   * Stores calls from a stream, in bounded memory; none is visible until the stream ends, and none stays if it throws.
   * A call whose id the project already has is left as it is, and a deleted one comes back with its items.
   * It works on the caller's thread.
   */
  import(
    projectId: string,
    chunks: AsyncIterable<(CallEvent & { start: IdentifiedStart })[]>,
    actor: ActorAndTime,
  ): Promise<{ added: number; duplicates: number }>;
  /** Those of the ids that exist, in the order given. */
  read(projectId: string, ids: string[]): Promise<Call[]>;
  /** The matching calls in order, some at a time. */
  stream(query: CallsQuery): AsyncIterable<Call[]>;
  /** How many match, up to `limit`. */
  count(query: CallsQuery): Promise<number>;
  /** The distinct refs that stand at a path in the matching calls, up to `limit`. */
  refsAt(query: CallsQuery, path: string): Promise<string[]>;
  /**
   * Each matching call's id and what a query reads at a path, in no order: empty where there is nothing, and cut after
   * `longest` characters. A feedback path reads the call's latest row of that type.
   */
  textsAt(query: CallsQuery, path: string, longest?: number): Promise<[id: string, text: string][]>;
  /** The name waits for a call that has yet to arrive. */
  rename(projectId: string, id: string, displayName: string): Promise<void>;
  countByOp(projectId: string): Promise<{ op_name: string; calls: number }[]>;
}
