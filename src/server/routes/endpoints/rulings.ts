import * as routes from '../../../domain/contract/rulings.ts';
import { getActiveQueue } from '../../services/queues/queues.ts';
import { runOnWorker } from '../../services/off-thread/run-on-worker.ts';
import { ruleOnItem } from '../../services/work/rulings.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const rulingEndpoints: Endpoint[] = [
  implement(routes.listDisputes, async (context, { scorer, ...key }) =>
    runOnWorker(context, 'listDisputes', await getActiveQueue(context, key), scorer ?? null),
  ),
  implement(routes.ruleOnItem, ruleOnItem),
];
