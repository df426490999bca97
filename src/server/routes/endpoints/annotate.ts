import * as routes from '../../../domain/contract/annotate.ts';
import { claimItems, readHistory, releaseClaims, reopenSkips } from '../../services/work/claims.ts';
import { submitItem, updateProgress } from '../../services/work/submissions.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const annotateEndpoints: Endpoint[] = [
  implement(routes.claimItems, claimItems),
  implement(routes.releaseClaims, async (context, request) => ({ released: await releaseClaims(context, request) })),
  implement(routes.submitItem, submitItem),
  implement(routes.updateProgress, async (context, request) => ({
    item: await updateProgress(context, request, request.annotation_state),
  })),
  implement(routes.readHistory, readHistory),
  implement(routes.reopenSkips, async (context, key) => ({ reopened: await reopenSkips(context, key) })),
];
