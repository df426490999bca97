import { v5 as derivedUuid } from 'uuid';
import type { listJudges as listRoute, previewJudgeRun as previewRoute } from '../../../domain/contract/judges.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { isJobActive } from '../../../domain/jobs/job.ts';
import { completePrompt, estimateTokens } from '../../../domain/judges/prompt.ts';
import { toQueueKey } from '../../../domain/queues/queue.ts';
import { sampler } from '../../../domain/random.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { mean } from '../../../domain/statistics/estimate.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';
import { createJob, toPublicJob } from '../jobs/jobs.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadItemText } from './item-text.ts';
import { loadJudgeVersions, loadQueueJudge } from './load-judge.ts';
import { requireModelServer } from './model-server.ts';
import { runParams } from './run-judge.ts';

const CALLS_SAMPLED = 30;
const RUNS_LISTED = 20;

type RunRequest = ParsedRequestOf<typeof previewRoute>;

export async function previewJudgeRun(context: Context, request: RunRequest): Promise<ResponseOf<typeof previewRoute>> {
  const queue = await getActiveQueue(context, request);
  const judge = await loadQueueJudge(context, queue, request.judge_ref);
  const { callIds } = await runOnWorker(context, 'planJudgeRun', queue, judge, request.only_labelled);
  const sampledIds = callIds.filter(sampler(callIds.length, { size: CALLS_SAMPLED, seed: 0 }));
  const lengths: number[] = [];
  for (const item of await context.store.items.readForCalls(queue.project_id, [queue.id], sampledIds))
    lengths.push((await loadItemText(context, queue, item))?.length ?? 0);
  const perCall = completePrompt(judge.judge.prompt, judge.fieldSchema).length + (mean(lengths) ?? 0);
  return {
    host: context.modelServer?.host ?? null,
    calls: callIds.length,
    tokens: estimateTokens(perCall * callIds.length),
  };
}

/** If the same version is running on the queue, that run is returned, since two would ask about the same calls. */
export async function startJudgeRun(context: Context, request: RunRequest): Promise<string> {
  const queue = await getActiveQueue(context, request);
  const { ref } = await loadQueueJudge(context, queue, request.judge_ref);
  requireModelServer(context);
  const key = toQueueKey(queue);
  const runs = await context.store.jobs.list(key, 'judge_run', RUNS_LISTED);
  const active = runs.find((run) => isJobActive(run) && run.params.judge_ref === ref);
  if (active && active.params.only_labelled !== request.only_labelled)
    throw new Refusal(409, 'This version is running on the queue. Wait for that run, or cancel it.', {
      job_id: active.id,
    });
  // Two requests at once derive the same id from the same earlier runs, and so make one job.
  const id = derivedUuid(JSON.stringify([queue.id, ref, runs[0]?.id ?? queue.created_at]), derivedUuid.URL);
  return (
    active?.id ??
    createJob(context, {
      ...key,
      id,
      kind: 'judge_run',
      params: { judge_ref: ref, only_labelled: request.only_labelled },
    })
  );
}

export async function listJudges(context: Context, key: QueueKey): Promise<ResponseOf<typeof listRoute>> {
  const scorerIds = (await getActiveQueue(context, key)).scorer_refs.map(nameInRef);
  const judges = (await loadJudgeVersions(context, key.project_id))
    .map(({ objectId, judge }) => ({
      object_id: objectId,
      name: judge.name ?? objectId,
      scorer_id: nameInRef(judge.scorer_ref),
    }))
    .filter(({ scorer_id }) => scorerIds.includes(scorer_id))
    .sort((a, b) => a.name.localeCompare(b.name));
  const runs = await context.store.jobs.list(key, 'judge_run', RUNS_LISTED);
  return {
    host: context.modelServer?.host ?? null,
    judges,
    runs: runs.map((run) => ({ ...toPublicJob(run), judge_ref: runParams.parse(run.params).judge_ref })),
  };
}
