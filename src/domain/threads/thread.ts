import { z } from 'zod';
import { call } from '../calls/call.ts';
import { count, numeric, time } from '../common-schemas.ts';

/** The figures of one thread. They count its turns, and not the calls under them. */
export const thread = z.object({
  thread_id: z.string(),
  turn_count: count,
  start_time: time,
  last_updated: time.describe('When the last turn ended, or else started if none has ended'),
  first_turn_id: z.string(),
  last_turn_id: z.string(),
  p50_turn_duration_ms: numeric(z.number()).nullable(),
  p99_turn_duration_ms: numeric(z.number()).nullable(),
});
export type Thread = z.infer<typeof thread>;

export const THREAD_SORT_FIELDS = thread.omit({ first_turn_id: true, last_turn_id: true }).keyof().options;

export const earlierTurns = z
  .object({
    calls: z.array(call).describe("Oldest first, with only the item's display fields"),
    omitted: count.describe('How many turns before these were left out of a very long thread'),
  })
  .describe('Given only if the queue has show_thread and the call has earlier turns')
  .meta({ id: 'EarlierTurns' });
export type EarlierTurns = z.infer<typeof earlierTurns>;
