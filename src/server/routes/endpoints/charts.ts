import * as routes from '../../../domain/contract/charts.ts';
import { runOnWorker } from '../../services/off-thread/run-on-worker.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const chartEndpoints: Endpoint[] = [
  implement(routes.readModelRanking, (context, request) =>
    runOnWorker(context, 'rankingReport', context.user, request),
  ),
  implement(routes.readTimeSpan, (context, request) => runOnWorker(context, 'timeSpanReport', context.user, request)),
  implement(routes.readTrend, (context, request) => runOnWorker(context, 'trendReport', context.user, request)),
];
