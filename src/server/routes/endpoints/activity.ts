import * as routes from '../../../domain/contract/activity.ts';
import { readActivity } from '../../services/work/activity.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const activityEndpoints: Endpoint[] = [
  implement(routes.readActivity, readActivity),
  implement(routes.freeClaim, async ({ store }, request) => ({
    released: await store.work.release(request, [request.item_id], request.annotator_id),
  })),
];
