import type { Entry } from '../../../saving/entry.ts';
import type { Flow } from './flow.ts';

/** Why there is no item to show. */
export type EndReason =
  | { kind: 'loading' }
  | { kind: 'failed'; reason: string }
  | { kind: 'unsaved'; count: number }
  | { kind: 'held'; count: number; until: string }
  | { kind: 'skips'; count: number }
  | { kind: 'empty' }
  | { kind: 'done'; awaitingOthers: number };

/** The queue is "done" only when the server has said so and has every answer. */
export function getEndReason(
  { failure, availability, need, pendingRequest, stepsBack }: Flow,
  unsent: Entry[],
): EndReason {
  if (stepsBack > 0) return { kind: 'loading' };
  if (failure !== undefined) return { kind: 'failed', reason: failure };
  if (!availability || need === 'more' || pendingRequest?.need === 'more' || availability.available > 0)
    return { kind: 'loading' };
  if (availability.held_until)
    return { kind: 'held', count: availability.held_by_others, until: availability.held_until };
  if (unsent.length > 0) return { kind: 'unsaved', count: unsent.length };
  if (availability.skipped_by_me > 0) return { kind: 'skips', count: availability.skipped_by_me };
  if (availability.total_items === 0) return { kind: 'empty' };
  return { kind: 'done', awaitingOthers: availability.total_items - availability.done_items };
}
