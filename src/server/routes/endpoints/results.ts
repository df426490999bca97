import * as routes from '../../../domain/contract/results.ts';
import { runOnWorker } from '../../services/off-thread/run-on-worker.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const resultEndpoints: Endpoint[] = [
  implement(routes.readAgreement, (context, request) => runOnWorker(context, 'agreementReport', context.user, request)),
  implement(routes.readResults, (context, request) => runOnWorker(context, 'resultsReport', context.user, request)),
  implement(routes.compareWithJudge, (context, request) => runOnWorker(context, 'judgeReport', context.user, request)),
  implement(routes.estimateResult, (context, request) => runOnWorker(context, 'estimateReport', context.user, request)),
  implement(routes.listQueueJudges, (context, request) =>
    runOnWorker(context, 'listQueueJudges', context.user, request),
  ),
  implement(routes.queryResultItems, (context, request) => runOnWorker(context, 'resultItems', context.user, request)),
];
