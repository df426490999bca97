import * as routes from '../../../domain/contract/judges.ts';
import { listJudges, previewJudgeRun, startJudgeRun } from '../../services/judges/judge-runs.ts';
import { runOnWorker } from '../../services/off-thread/run-on-worker.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const judgeEndpoints: Endpoint[] = [
  implement(routes.previewJudgeRun, previewJudgeRun),
  implement(routes.startJudgeRun, async (context, request) => ({ job_id: await startJudgeRun(context, request) })),
  implement(routes.draftJudge, (context, request) => runOnWorker(context, 'draftJudge', context.user, request)),
  implement(routes.listJudges, listJudges),
  implement(routes.readJudgeVersions, (context, request) =>
    runOnWorker(context, 'judgeVersionsReport', context.user, request),
  ),
  implement(routes.readSway, (context, request) => runOnWorker(context, 'swayReport', context.user, request)),
];
