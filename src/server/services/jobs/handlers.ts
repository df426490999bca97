import type { JobKind } from '../../../domain/jobs/job.ts';
import type { Services } from '../context.ts';
import { runJudgeOnNewCalls, runJudgeOnQueue } from '../judges/run-judge.ts';
import { deliverWebhooks } from '../webhooks/deliver-webhooks.ts';
import { JobRunner } from './job-runner.ts';
import type { JobHandler } from './running-job.ts';
import { watchCalls } from './watch-calls.ts';

const HANDLERS: Record<JobKind, JobHandler> = {
  judge_run: { run: runJudgeOnQueue, atOnce: 2, life: 'kept' },
  judge_new_calls: { run: runJudgeOnNewCalls, atOnce: 2, life: 'passing' },
  watch_calls: { run: watchCalls, atOnce: 1, life: 'standing' },
  deliver_webhooks: { run: deliverWebhooks, atOnce: 1, life: 'standing' },
};

export function startJobRunner(services: Services): JobRunner {
  return new JobRunner(services, HANDLERS);
}
