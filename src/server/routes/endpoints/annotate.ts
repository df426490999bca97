import * as routes from '../../../domain/contract/annotate.ts';
import { getMetrics } from '../../services/metrics.ts';
import { claimItems, readHistory, releaseClaims, reopenSkips } from '../../services/work/claims.ts';
import { submitItem, updateProgress } from '../../services/work/submissions.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const annotateEndpoints: Endpoint[] = [
  implement(routes.claimItems, async (context, request) => {
    const result = await claimItems(context, request);
    getMetrics(context).claims.inc(result.claims.length);
    return result;
  }),
  implement(routes.releaseClaims, async (context, request) => ({ released: await releaseClaims(context, request) })),
  implement(routes.submitItem, async (context, request) => {
    const result = await submitItem(context, request);
    const completion = result.counted ? 'counted' : 'extra';
    getMetrics(context).submits.inc({ outcome: request.annotation_state === 'skipped' ? 'skipped' : completion });
    return result;
  }),
  implement(routes.updateProgress, async (context, request) => ({
    item: await updateProgress(context, request, request.annotation_state),
  })),
  implement(routes.readHistory, readHistory),
  implement(routes.reopenSkips, async (context, key) => ({ reopened: await reopenSkips(context, key) })),
];
