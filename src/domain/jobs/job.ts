import { z } from 'zod';
import { count, time } from '../common-schemas.ts';

export const jobKind = z.enum(['judge_run', 'judge_new_calls', 'watch_calls', 'deliver_webhooks']);
export type JobKind = z.infer<typeof jobKind>;

const jobProgress = z.object({
  done: count.describe('Steps that are finished, failed ones included'),
  total: count,
  failed: count,
});
export type JobProgress = z.infer<typeof jobProgress>;

/** Work that a server does in the background. */
export const job = z
  .object({
    id: z.string(),
    kind: jobKind,
    state: z.enum(['waiting', 'running', 'done', 'failed', 'cancelled']),
    progress: jobProgress,
    errors: z.array(z.string()).describe('The latest few. In a failed job, the last is the cause'),
    created_at: time,
    updated_at: time,
  })
  .meta({ id: 'Job' });
export type Job = z.infer<typeof job>;

export function isJobActive({ state }: Pick<Job, 'state'>): boolean {
  return state === 'waiting' || state === 'running';
}
