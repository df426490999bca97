import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { streamThreads } from '../../../domain/contract/threads.ts';
import type { Thread } from '../../../domain/threads/thread.ts';
import type { ThreadPosition } from '../../../domain/threads/turns.ts';
import type { CallsQuery } from './call-store.ts';

export type ThreadsQuery = ParsedRequestOf<typeof streamThreads>;

export interface ThreadStore {
  query(query: ThreadsQuery): Promise<Thread[]>;
  /** Returns where each matching call stands in its thread, in the query's order. */
  findPositions(query: CallsQuery): Promise<ThreadPosition[]>;
}
