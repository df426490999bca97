import * as routes from '../../../domain/contract/rulings.ts';
import { liveQueue } from '../../services/queues/queues.ts';
import { offThread } from '../../services/off-thread/off-thread.ts';
import { ruleOnItem } from '../../services/work/rulings.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const rulingEndpoints: Endpoint[] = [
  implement(routes.listDisputes, async (context, { scorer, ...key }) =>
    offThread(context, 'listDisputes', await liveQueue(context, key), scorer ?? null),
  ),
  implement(routes.ruleOnItem, ruleOnItem),
];
