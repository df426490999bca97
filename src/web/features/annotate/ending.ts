import type { Entry } from '../../saving/entry.ts';
import type { Flow } from './flow.ts';

/** Why there is no item to show. */
export type Ending =
  | { kind: 'loading' }
  | { kind: 'failed'; reason: string }
  | { kind: 'unsaved'; count: number }
  | { kind: 'held'; count: number; until: string }
  | { kind: 'skips'; count: number }
  | { kind: 'empty' }
  | { kind: 'done'; awaitingOthers: number };

/** The queue is "done" only when the server has said so and has every answer. */
export function endingOf({ failure, outlook, need, asking, back }: Flow, unsent: Entry[]): Ending {
  if (back > 0) return { kind: 'loading' };
  if (failure !== undefined) return { kind: 'failed', reason: failure };
  if (!outlook || need === 'more' || asking?.need === 'more' || outlook.available > 0) return { kind: 'loading' };
  if (outlook.held_until) return { kind: 'held', count: outlook.held_by_others, until: outlook.held_until };
  if (unsent.length > 0) return { kind: 'unsaved', count: unsent.length };
  if (outlook.skipped_by_me > 0) return { kind: 'skips', count: outlook.skipped_by_me };
  if (outlook.total_items === 0) return { kind: 'empty' };
  return { kind: 'done', awaitingOthers: outlook.total_items - outlook.done_items };
}
